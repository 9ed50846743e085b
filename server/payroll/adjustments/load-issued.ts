import { Refusal } from "@/engine/refusal";
import type { LoadedEmployee } from "@/server/payroll/run/load-employees";
import { loadEmployees } from "@/server/payroll/run/load-employees";
import type { LoadedPayroll } from "@/server/payroll/run/load-payroll";
import { loadPayroll } from "@/server/payroll/run/load-payroll";
import type { Run } from "@/server/payroll/run/runs";
import { findRun } from "@/server/payroll/run/runs";
import type { Scope } from "@/server/platform/database/scope";
import { found, NotFound } from "@/server/platform/refusals";
import type { IssueTarget } from "./issue-form";
import { findVoidable, postNegation } from "./void-paycheck";

const DUTY_KINDS = ["supplementalPay", "taxableAllowance", "nontaxableAllowance"];

/** What an issued check is figured from. */
export interface Issued {
  employee: LoadedEmployee;
  payroll: LoadedPayroll;
  /** Whether it is a second paycheck for this pay date. A reissue of one is too. */
  isAdditional: boolean;
  /** The overpayments that the replaced paycheck recovered, which its reissue recovers again. */
  recovered: string[];
}

/**
 * Loads an employee as they will be once the paycheck that is replaced has been voided. The void
 * is really posted and then rolled back, so the draft cannot differ from what posting will find.
 */
export async function loadIssued(
  scope: Scope,
  { employeeId, replacesId, payDateId }: IssueTarget,
  run: Pick<Run, "payDate" | "kind" | "options" | "paidOn">,
): Promise<Issued> {
  const { db } = scope;
  const version = await db.inputVersion.findFirst({ where: { employeeId } });
  const payroll = await loadPayroll(scope, run);
  let [sources, wasAdditional]: [string[], boolean] = [[], false];
  let dutyCodes: (string | null)[] = [];
  await db.$executeRaw`SAVEPOINT voided`;
  if (replacesId) {
    const replaced = await findVoidable(scope, replacesId);
    const { payDate } = await findRun(scope, replaced.runId);
    if (replaced.employeeId !== employeeId || payDate.id !== payDateId)
      throw new NotFound("paycheck");
    const lines = await db.paycheckLine.findMany({ where: { paycheckId: replacesId } });
    sources = lines.flatMap(({ sourceId }) => sourceId ?? []);
    payroll.contractIds = lines.flatMap(
      ({ kind, sourceId }) => (kind === "standardPay" && sourceId) || [],
    );
    dutyCodes = lines.filter(({ kind }) => DUTY_KINDS.includes(kind)).map(({ code }) => code);
    if (await db.contract.count({ where: { id: { in: payroll.contractIds }, jobId: null } })) {
      throw new Refusal(
        "This paycheck is of a job that ended with its school year, so it cannot be reissued. Void it, and issue a supplemental check.",
      );
    }
    wasAdditional =
      (await db.payAdjustment.count({ where: { runId: replaced.runId, isAdditional: true } })) > 0;
    await postNegation(
      { ...scope, audit: () => undefined },
      { id: replacesId, reason: "", restoresLeave: false },
    );
  }
  const [loaded] = await loadEmployees(scope, payroll, [employeeId], { evenInactive: true });
  const others = await db.paycheck.findMany({
    where: {
      employeeId,
      reversal: null,
      run: {
        payDateId,
        kind: run.payDate.supplemental ? "supplemental" : "regular",
        status: "posted",
      },
    },
  });
  const seconds = await db.payAdjustment.count({
    where: { runId: { in: others.map(({ runId }) => runId) }, isAdditional: true },
  });
  await db.$executeRaw`ROLLBACK TO SAVEPOINT voided`;
  await db.$executeRaw`RELEASE SAVEPOINT voided`;
  const employee = { ...found(loaded, "pay record"), inputVersion: version?.version ?? 0 };
  // A transmittal, or last year's duty, can have the code of a duty that the void gives nothing back to.
  employee.input.extraDuties = employee.input.extraDuties.filter(
    ({ id, code }) => sources.includes(id) || !dutyCodes.includes(code),
  );
  const recovered = (employee.input.overpayments ?? []).flatMap(({ id }) =>
    sources.includes(id) ? id : [],
  );
  return { employee, payroll, recovered, isAdditional: wasAdditional || others.length > seconds };
}
