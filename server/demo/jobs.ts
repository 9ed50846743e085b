import type { PayType, TrsPosition } from "@/engine/staff/codes";
import type { Row } from "@/server/platform/database/rows";
import { found } from "@/server/platform/refusals";

/** One of the demo's jobs, with the codes of the other tables that go with it. */
export interface DemoJob {
  code: string;
  title: string;
  payType: PayType;
  trsPosition: TrsPosition;
  salaryTable: Row<"JobCode">["salaryTable"];
  payGrade: string | null;
  calendar: "01" | "02" | "03";
  workersComp: string;
  eeoc: string;
  auxiliaryRole?: string;
}

const TEACHING = {
  payType: "exempt",
  trsPosition: "teacher",
  salaryTable: "annual",
  payGrade: "TCH",
  calendar: "01",
  workersComp: "A",
  eeoc: "03",
} as const;

const LEADING = { ...TEACHING, trsPosition: "professional", calendar: "02", eeoc: "01" } as const;
const CARING = { ...TEACHING, trsPosition: "nurseOrCounselor", eeoc: "04" } as const;

const SUPPORTING = {
  payType: "nonexempt",
  trsPosition: "support",
  salaryTable: "rate",
  payGrade: "PAR",
  calendar: "01",
  workersComp: "A",
  eeoc: "05",
} as const;

const SERVING = { ...SUPPORTING, payGrade: "AUX", workersComp: "C", eeoc: "07" } as const;

export const JOBS = {
  superintendent: {
    ...LEADING,
    code: "0100",
    title: "Superintendent",
    salaryTable: "midpoint",
    payGrade: "SUP",
  },
  principal: { ...LEADING, code: "0110", title: "Principal", payGrade: "PRN", eeoc: "02" },
  teacher: { ...TEACHING, code: "0200", title: "Teacher" },
  specialEducation: { ...TEACHING, code: "0210", title: "Special Education Teacher" },
  counselor: { ...CARING, code: "0230", title: "Counselor" },
  nurse: { ...CARING, code: "0240", title: "Nurse" },
  coach: {
    ...TEACHING,
    code: "0300",
    title: "Coach",
    trsPosition: "professional",
    salaryTable: null,
    payGrade: null,
  },
  aide: { ...SUPPORTING, code: "0400", title: "Instructional Aide" },
  secretary: { ...SUPPORTING, code: "0410", title: "Secretary", eeoc: "06", auxiliaryRole: "202" },
  custodian: { ...SERVING, code: "0500", title: "Custodian", auxiliaryRole: "213" },
  cook: {
    ...SERVING,
    code: "0510",
    title: "Cafeteria Worker",
    trsPosition: "foodService",
    auxiliaryRole: "204",
  },
  driver: {
    ...SERVING,
    code: "0600",
    title: "Bus Driver",
    payType: "hourly",
    trsPosition: "busDriver",
    salaryTable: "midpoint",
    payGrade: "DRV",
    calendar: "03",
    workersComp: "B",
    auxiliaryRole: "221",
  },
  substitute: {
    ...TEACHING,
    code: "0700",
    title: "Substitute Teacher",
    payType: "substitute",
    salaryTable: "rate",
    payGrade: "SUB",
    calendar: "03",
  },
} satisfies Record<string, DemoJob>;

export function jobCoded(code: string): DemoJob {
  return found(
    Object.values(JOBS).find((job) => job.code === code),
    "job code",
  );
}
