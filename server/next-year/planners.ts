import type { AnyPlanner } from "@/server/tools/planner";
import { extractAccruals } from "./accruals/extract-accruals";
import { extractBudget } from "./budget/extract-budget";
import { interfaceBudget } from "./budget/interface-budget";
import { clearNextYear } from "./copying/clear-next-year";
import { copyStaff } from "./copying/copy-staff";
import { copyStaffBack } from "./copying/copy-staff-back";
import { copyTables, copyTablesBack } from "./copying/copy-tables";
import { deleteStaff } from "./copying/delete-staff";

export const NEXT_YEAR_PLANNERS: readonly AnyPlanner[] = [
  copyTables,
  copyStaff,
  deleteStaff,
  extractBudget,
  interfaceBudget,
  extractAccruals,
  copyTablesBack,
  copyStaffBack,
  clearNextYear,
];
