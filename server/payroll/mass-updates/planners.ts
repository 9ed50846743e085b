import { type AnyPlanner, hrefOf } from "@/server/tools/planner";
import { addDeduction } from "./deductions/add-deduction";
import {
  changeDeduction,
  changeDeductionAmount,
  changeDeductionCode,
  setDeductionPayments,
} from "./deductions/change-deductions";
import { deleteDeductions, deleteFinishedDeductions } from "./deductions/delete-deductions";
import {
  addExtraDuty,
  changeExtraDuty,
  changeExtraDutyCode,
  deleteExtraDuties,
} from "./duties/duty-updates";
import { changeJobCode } from "./jobs/change-job-code";
import { incrementSteps } from "./jobs/increment-steps";
import { modifyJobs } from "./jobs/modify-jobs";
import { resetFiscalYear } from "./jobs/reset-fiscal-year";
import { resetJobs } from "./jobs/reset-jobs";
import { modifyAddresses } from "./people/modify-addresses";
import { resetPayInfo } from "./people/reset-pay-info";
import { raiseSalaryTable } from "./salaries/raise-salary-table";
import { recalculateSalaries } from "./salaries/recalculate-salaries";

const GROUPS: Record<string, readonly AnyPlanner[]> = {
  Deductions: [
    addDeduction,
    changeDeductionAmount,
    changeDeduction,
    changeDeductionCode,
    setDeductionPayments,
    deleteDeductions,
    deleteFinishedDeductions,
  ],
  "Employees and jobs": [
    resetPayInfo,
    resetJobs,
    resetFiscalYear,
    incrementSteps,
    modifyJobs,
    modifyAddresses,
    changeJobCode,
  ],
  Salaries: [raiseSalaryTable, recalculateSalaries],
  "Extra duties": [addExtraDuty, changeExtraDuty, changeExtraDutyCode, deleteExtraDuties],
};

export const MASS_UPDATES: readonly AnyPlanner[] = Object.values(GROUPS).flat();

export interface MassUpdateGroup {
  title: string;
  updates: { href: string; title: string; about: string }[];
}

export function listMassUpdates(): MassUpdateGroup[] {
  return Object.entries(GROUPS).map(([title, planners]) => ({
    title,
    updates: planners.map((one) => ({ href: hrefOf(one), title: one.title, about: one.about })),
  }));
}
