import type { IdOf } from "@/server/demo/add-rows";
import type { Dice } from "@/server/demo/dice";
import type { DemoJob } from "@/server/demo/jobs";
import type { Row } from "@/server/platform/database/rows";

export type HeldJob = Row<"Job"> & { kind: DemoJob; campus: string };

/** One of the demo's staff, as the import left them. */
export interface Member {
  employee: Row<"Employee">;
  /** Whole years with the district before this school year. */
  years: number;
  records: Row<"PayRecord">[];
  jobs: HeldJob[];
  mainJob: HeldJob;
  isInsured: boolean;
  dice: Dice;
}

/** The ids of the codes that staff records refer to. */
export interface DemoCodes
  extends Record<
    "account" | "accrual" | "calendar" | "extraDuty" | "leaveType" | "workersComp",
    IdOf
  > {
  listed(list: Row<"PersonnelCode">["list"], code: string): string;
}
