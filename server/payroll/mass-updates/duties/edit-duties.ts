import { Decimal } from "decimal.js";
import { groupBy } from "@/engine/collections";
import { formatMoney } from "@/engine/money";
import { type Duty, editJobs, type JobEditor } from "@/server/payroll/mass-updates/jobs/edit-jobs";
import { draftOf, refusalOf } from "@/server/payroll/mass-updates/row-edit";
import type { Update } from "@/server/payroll/mass-updates/update";
import { newId } from "@/server/platform/database/rows";
import { found } from "@/server/platform/refusals";
import { dutyCodesById, extraDuties, fillDuty } from "@/server/staff/records/extra-duties";
import type { DutyCode } from "./duty-accounts";
import { bearerOf, type Charging, type DutyChange, fundDuties } from "./fund-duties";

export type Terms = Partial<Pick<Duty, "amount" | "remainingAmount" | "remainingPayments">>;

export interface Replacement {
  code: DutyCode;
  terms: Terms;
  /** Without this, it keeps its accounts as they are. */
  charging?: Charging;
}

/** Edits duties under the rules of Pay info, with their accounts and the contracts they are in. */
export interface DutyEditor {
  jobs: JobEditor;
  code(id: string): DutyCode;
  withCode(id: string): Duty[];
  /** Refuses the whole request if this code cannot have these terms, and says if it can. */
  allows(replacement: Replacement): boolean;
  put(employeeId: string, before: Duty | undefined, replacement: Replacement): Promise<void>;
  /** All that one person loses, at once. */
  remove(duties: Duty[]): Promise<void>;
}

const nameOf = ({ code, description }: DutyCode) => `${code} ${description}`;

export async function editDuties(update: Update): Promise<DutyEditor> {
  const { scope, frequency, plan } = update;
  const jobs = await editJobs(update);
  const codes = await dutyCodesById(scope, { frequency });
  const codeOf = (id: string) => found(codes.get(id), "extra duty code");
  const blank = await extraDuties.store.blank(scope, { frequency });
  const labelOf = (duty: Duty) =>
    update.label(duty.employeeId, nameOf(codeOf(duty.extraDutyCodeId)));
  const isInContract = (duty: Duty) => codeOf(duty.extraDutyCodeId).type === "G";

  /** The duty as it will be, or why it cannot be. */
  function edited(employeeId: string, before: Duty | undefined, { code, terms }: Replacement) {
    const isNewCode = code.id !== before?.extraDutyCodeId;
    if (isNewCode && jobs.dutiesOf(employeeId).some((one) => one.extraDutyCodeId === code.id)) {
      return `They already have ${nameOf(code)}.`;
    }
    // A duty that leaves a contract takes its whole amount out of the total, so it starts afresh.
    const was = before && !isInContract(before) ? before : undefined;
    const paid = was && Decimal.sub(was.amount, was.remainingAmount);
    if (code.type === "G" && paid?.gt(0)) {
      return `${formatMoney(paid)} of it has been paid, which the contract would pay again.`;
    }
    const duty: Duty = {
      ...(before ?? { ...blank, id: newId(), employeeId }),
      ...(isNewCode && { extraDutyCodeId: code.id, amount: code.amount }),
      ...(code.type === "G" && { remainingAmount: "0.00", remainingPayments: 0 }),
      ...terms,
    };
    const primary = jobs.jobsOf(employeeId).find((job) => job.primary);
    const payments = primary && jobs.contractOf(primary)?.remainingPayments;
    fillDuty(draftOf(scope, duty, was, terms), duty, code, payments);
    return refusalOf(extraDuties, duty, was) ?? duty;
  }

  async function carryOut(changes: DutyChange[]): Promise<void> {
    for (const [job, own] of groupBy(changes, ({ duty }) => bearerOf(jobs, duty))) {
      const why = await fundDuties(update, jobs, job, own, isInContract);
      for (const { duty, before, after } of own) {
        if (why) update.leaveOut(labelOf(duty), why);
        else update.put(extraDuties, labelOf(duty), before, after);
      }
    }
  }

  return {
    jobs,
    code: codeOf,
    withCode: (id) =>
      update.people
        .flatMap((person) => jobs.dutiesOf(person.id))
        .filter(({ extraDutyCodeId }) => extraDutyCodeId === id),
    allows(replacement) {
      const problem = problemWith(replacement);
      if (problem) plan.refuse(nameOf(replacement.code), problem);
      return !problem;
    },
    async put(employeeId, before, replacement) {
      const after = edited(employeeId, before, replacement);
      if (typeof after !== "string") {
        return carryOut([{ duty: before ?? after, before, after, charging: replacement.charging }]);
      }
      update.leaveOut(before ? labelOf(before) : update.label(employeeId), after);
    },
    remove: (duties) => carryOut(duties.map((duty) => ({ duty, before: duty }))),
  };
}

function problemWith({ code, terms, charging }: Replacement): string | null {
  if (code.type === "G" && (terms.remainingAmount ?? terms.remainingPayments) !== undefined) {
    return "The contract pays a duty of type G. Leave what is left to pay, and the payments, blank.";
  }
  const amount = terms.amount ?? (charging && code.amount);
  if (charging && Number(amount) === 0) return "This duty would pay nothing. Enter its amount.";
  if (amount && new Decimal(terms.remainingAmount ?? 0).gt(amount)) {
    return `More is left to pay than the duty's ${formatMoney(amount)}. Correct one of the two.`;
  }
  return null;
}
