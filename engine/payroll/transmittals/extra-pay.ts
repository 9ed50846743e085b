import { type Explained, step } from "@/engine/explanation/step";
import { smaller } from "@/engine/money";
import { EARNING_TYPES, type EarningType } from "@/engine/payroll/earning";
import { dutyPayOver } from "@/engine/payroll/employee/duty-earnings";
import type { EmployeeInput, Job, Payroll } from "@/engine/payroll/employee/employee-input";
import {
  accountsOf,
  jobFor,
  jobName,
  type Pay,
  primaryOf,
  standIn,
} from "@/engine/payroll/employee/portions";
import type { Line } from "@/engine/payroll/line";
import { amountOf, type DutyCode, type NonTrsPay, ofKind, type Work } from "./transmittal";

type Charged = Omit<DutyCode, "type">;

export const NO_CODE: Omit<Charged, "description"> = {
  code: "",
  accountMask: "X".repeat(20),
  expense373: false,
};

const NON_TRS = {
  supplemental: ["nonTrs", "Non-TRS supplemental pay"],
  taxableAllowance: ["B", "Taxable allowance"],
  nontaxableAllowance: ["T", "Non-taxable allowance"],
} as const;

/** Extra duty, substitute and non-TRS transmittals. A fringe benefit is a line with no cash. */
export function extraPay(
  { jobs, transmittals }: EmployeeInput,
  payroll: Payroll,
): { earnings: Pay[]; fringes: Line[] } {
  const earnings: Pay[] = [];
  const fringes: Line[] = [];
  const jobOf = ({ jobCode }: Work): Job | undefined =>
    jobCode ? jobFor(jobs, jobCode) : primaryOf(jobs);
  const pay = (work: Work, type: EarningType, due: Explained, duty: Charged): void => {
    if (due.amount.isZero()) return;
    const job = jobOf(work);
    const own = job ? accountsOf(job, "G") : [];
    const named = (work.account ? [standIn(work.account, own)] : []).map((one) => ({
      ...one,
      expense373: duty.expense373,
      activityCode: duty.activityCode,
      performancePay: false,
      workersComp: EARNING_TYPES[type].taxable ? one.workersComp : null,
    }));
    const funded = dutyPayOver(
      { ...duty, id: work.id, distributions: named },
      type,
      due,
      job,
      payroll,
    );
    earnings.push({ ...funded, job, units: work.units ?? undefined });
  };

  for (const work of ofKind(transmittals, "extraDuty", "substitute")) {
    const job = jobOf(work);
    const isSubstitute = work.kind === "substitute";
    const { type, ...duty } = work.duty ?? {
      ...NO_CODE,
      type: "S",
      description: isSubstitute ? "Substitute pay" : "Extra duty",
    };
    const due = isSubstitute
      ? amountOf(work, "day", job?.dailyRate ?? null, job ? jobName(job) : duty.description)
      : amountOf(work, "unit", null, duty.description);
    pay(work, type === "G" ? "S" : type, due, duty);
  }

  for (const work of ofKind(transmittals, "nonTrs")) {
    const { id, nonTrsKind: kind } = work;
    const due = amountOf(work, "unit", null, "");
    if (kind === "taxableFringe" || kind === "nontaxableFringe") {
      fringes.push({ kind, ...due, source: { id, code: "", description: "" } });
    } else if (kind === "reimbursement") {
      const { within, above } = splitAtBase(work, due);
      pay(work, "reimbursed", within, { ...NO_CODE, description: "Reimbursement" });
      pay(work, "excess", above, { ...NO_CODE, description: "Reimbursement above its base" });
    } else {
      const [type, description] = NON_TRS[kind];
      pay(work, type, due, { ...NO_CODE, description });
    }
  }
  return { earnings, fringes };
}

function splitAtBase({ base }: NonTrsPay, due: Explained): Record<"within" | "above", Explained> {
  const within = smaller(due.amount, base ?? due.amount);
  const above = due.amount.minus(within);
  const steps = above.gt(0) ? [...due.steps, step("reimbursement.base", within, above)] : due.steps;
  return { within: { amount: within, steps }, above: { amount: above, steps } };
}
