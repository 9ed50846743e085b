import { groupBy } from "@/engine/collections";
import { formatFrequency } from "@/engine/frequency";
import { isIssuableSsn } from "@/engine/staff/ssn";
import { defineImport, type Import } from "@/server/platform/change-sets/import-file";
import { newId } from "@/server/platform/database/rows";
import { employeeLabel } from "@/server/staff/names";
import { W4 } from "@/server/staff/records/pay-info";
import { staffLayout } from "./layout";
import { planBankAccounts } from "./plan-bank-accounts";
import { planJobs, primaryRows } from "./plan-jobs";
import { personPlanner } from "./plan-person";
import { cellsOf, type Owner, openRoster, type Roster, type RosterRow } from "./roster";

export const staffImport: Import = defineImport(
  staffLayout,
  "People, their jobs and contracts, W-4s, funding and bank accounts. Import this first.",
  async (scope, file, plan) => {
    const roster = await openRoster(scope, file, plan);
    const planPerson = personPlanner(roster);
    const granted = file.rows.filter(({ row, values: { frequency } }) => {
      if (scope.actor.frequencies.includes(frequency)) return true;
      const message = `You have not been granted frequency ${formatFrequency(frequency)}. Remove the row, or ask an administrator.`;
      roster.problem(row, "frequency", message);
      return false;
    });

    for (const rows of groupBy(granted, ({ values }) => values.employeeNumber).values()) {
      const employee = planPerson(cellsOf(roster, rows, "employee"));
      if (!employee) continue;
      for (const [frequency, own] of groupBy(rows, ({ values }) => values.frequency)) {
        planPayRecord(roster, own, { employeeId: employee.id, frequency }, employeeLabel(employee));
      }
    }

    const unissued = granted.filter(({ values }) => !isIssuableSsn(values.ssn));
    if (unissued[0]) {
      plan.notes.push(
        `${unissued.length} of the rows, from row ${unissued[0].row}, have an SSN that the Social Security Administration never issues. Check them before W-2s are filed.`,
      );
    }
  },
);

function planPayRecord(roster: Roster, rows: RosterRow[], owner: Owner, label: string): void {
  const cells = cellsOf(roster, rows, "employee and frequency");
  const stored = roster.stored
    .PayRecord(owner.employeeId)
    .find(({ frequency }) => frequency === owner.frequency);
  const primary = primaryRows(roster, rows, owner);
  const campus = primary?.find(({ values }) => values.campus)?.values;

  const record = roster.plan.put("PayRecord", label, stored, {
    ...(stored ?? roster.blank.PayRecord),
    id: stored?.id ?? newId(),
    ...owner,
    active: cells.or("active", stored?.active) ?? true,
    campusId: campus?.campus
      ? roster.codes.campus(campus.campus, campus.campusName)
      : (stored?.campusId ?? null),
    fica: cells.get("fica"),
    trsStatus: cells.get("trsStatus"),
    unemploymentEligible: cells.or("unemploymentEligible", stored?.unemploymentEligible) ?? true,
    filingStatus: cells.or("filingStatus", stored?.filingStatus) ?? "single",
    w4Allowances: cells.or("w4Allowances", stored?.w4Allowances),
    w4MultipleJobs: cells.or("multipleJobs", stored?.w4MultipleJobs) ?? false,
    w4Credits: cells.or("w4Credits", stored?.w4Credits) ?? "0.00",
    w4OtherIncome: cells.or("w4OtherIncome", stored?.w4OtherIncome) ?? "0.00",
    w4Deductions: cells.or("w4Deductions", stored?.w4Deductions) ?? "0.00",
    w4Extra: cells.or("extraWithholding", stored?.w4Extra) ?? "0.00",
    w4ExemptYear: cells.or("w4ExemptYear", stored?.w4ExemptYear),
    nonresidentAlien: cells.or("nonresidentAlien", stored?.nonresidentAlien) ?? false,
  });
  // The reader refuses this within a row, but here either side may be the stored one.
  const amounts = [record.w4Credits, record.w4OtherIncome, record.w4Deductions];
  const fromNewForm =
    record.w4MultipleJobs ||
    record.filingStatus === "headOfHousehold" ||
    amounts.some((amount) => amount !== "0.00");
  if (record.w4Allowances !== null && fromNewForm) {
    const message =
      "This would mix a W-4 from before 2020 with entries of the newer form. Include every W-4 column, and leave blank those of the form that is not in use.";
    roster.problem(cells.row, "w4Allowances", message);
  }
  const isLockedIn = roster.employeeByNumber.get(cells.first.employeeNumber)?.lockInLetter;
  if (isLockedIn && stored && W4.some((key) => record[key] !== stored[key])) {
    const message = `An IRS lock-in letter fixes the W-4 of ${label}. Make the row agree with their Pay info.`;
    roster.problem(cells.row, "filingStatus", message);
  }
  planJobs(roster, rows, primary, owner, label);
  planBankAccounts(roster, cells, owner, label);
}
