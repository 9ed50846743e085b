import { Decimal } from "decimal.js";
import type { CalendarDate } from "@/engine/calendar-date";
import { indexBy } from "@/engine/collections";
import type {
  DepositAccount,
  EmployeeInput,
  StandingDeduction,
} from "@/engine/payroll/employee/employee-input";
import { loadLeave } from "@/server/leave/payroll/load-leave";
import { loadPersonalTerms } from "@/server/payroll/deductions/load-personal-terms";
import { loadHistories } from "@/server/payroll/ledger/history";
import type { Destination } from "@/server/payroll/ledger/store-paychecks";
import { loadFirstDepositDates } from "@/server/payroll/prenotes/first-deposits";
import { Prisma } from "@/server/platform/database/generated/client";
import { among, type Row, selectColumns, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { found } from "@/server/platform/refusals";
import { sortName } from "@/server/staff/names";
import type { W4 } from "@/server/staff/records/pay-info";
import { type Codes, loadCodes } from "@/server/tables/codes";
import { decimalOrNull, type LoadedPayroll } from "./load-payroll";
import { loadTransmittals } from "./load-transmittals";
import { byEmployee, byText, loadWork } from "./load-work";

const PERSON_COLUMNS = [
  "id",
  "number",
  "lastName",
  "firstName",
  "birthDate",
  "hireDate",
  "terminationDate",
  "rehireDate",
  "ersRetiree",
  "retirementDate",
  "retireeEmploymentType",
  "retireeSurcharge",
  "trsBeginDate",
  "trsNewMemberEnd",
] as const;

export interface LoadedEmployee {
  employeeId: string;
  employeeNumber: string;
  employeeName: string;
  inputVersion: number;
  input: EmployeeInput<DepositAccount & Destination>;
}

/** The active ones among these employees, ready for the engine, with one query a table. */
export async function loadEmployees(
  scope: Scope,
  payroll: LoadedPayroll,
  ids: readonly string[],
  { evenInactive = false } = {},
): Promise<LoadedEmployee[]> {
  const { db } = scope;
  const theirs = Prisma.sql`${among("employeeId", ids)} AND frequency = ${payroll.frequency}`;

  // Read first: a change that slips in after this leaves the draft stale, never wrongly fresh.
  const versions = byEmployee(await selectRows(db, "InputVersion", among("employeeId", ids)));
  const people = indexBy(
    await selectColumns(db, "Employee", PERSON_COLUMNS, among("id", ids)),
    ({ id }) => id,
  );
  const records = await selectRows(
    db,
    "PayRecord",
    Prisma.sql`${theirs} AND (active OR ${evenInactive})`,
  );
  const deductions = byEmployee(await selectRows(db, "Deduction", theirs));
  const bankAccounts = byEmployee(await selectRows(db, "BankAccount", theirs));
  const overpaid = byEmployee(
    await selectRows(db, "Overpayment", Prisma.sql`${theirs} AND balance > 0`),
  );
  const firstDepositDates = await loadFirstDepositDates(scope, ids);
  const codes = await loadCodes(scope);
  const workOf = await loadWork(scope, payroll, theirs, codes);
  const transmittalsOf = await loadTransmittals(scope, payroll.payDateId, ids, codes);
  const leaveOf = await loadLeave(scope, payroll, ids);
  const historyOf = await loadHistories(scope, ids, payroll);
  const termsOf = await loadPersonalTerms(scope, payroll, ids, codes, historyOf);

  return records.map((record) => {
    const { employeeId } = record;
    const person = found(people.get(employeeId), "employee");
    return {
      employeeId,
      employeeNumber: person.number,
      employeeName: sortName(person),
      inputVersion: versions.get(employeeId)?.[0]?.version ?? 0,
      input: {
        birthDate: person.birthDate,
        terminationDate: person.terminationDate,
        rehireDate: person.rehireDate,
        ersRetiree: person.ersRetiree,
        retirementDate: person.retirementDate,
        retireeEmploymentType: person.retireeEmploymentType,
        retireeSurcharge: person.retireeSurcharge,
        trsBeginDate: person.trsBeginDate,
        trsNewMemberEnd: person.trsNewMemberEnd,
        fica: record.fica,
        trsStatus: record.trsStatus,
        unemploymentEligible: record.unemploymentEligible,
        w4: w4Of(record),
        ...workOf(employeeId),
        transmittals: transmittalsOf(employeeId),
        leave: leaveOf(record),
        deductions: (deductions.get(employeeId) ?? [])
          .map((deduction) => deductionOf(deduction, codes))
          .sort(byText((deduction) => deduction.code)),
        bankAccounts: (bankAccounts.get(employeeId) ?? [])
          .sort(byText((account) => account.id))
          .map((account) => accountOf(account, codes, firstDepositDates)),
        overpayments: (overpaid.get(employeeId) ?? []).sort(byText(({ id }) => id)).map((row) => ({
          ...row,
          balance: new Decimal(row.balance),
          deduction: row.deductionCodeId ? codes.DeductionCode(row.deductionCodeId) : null,
        })),
        ...historyOf(employeeId),
        ...termsOf(record, person),
      },
    };
  });
}

export function w4Of(record: Pick<Row<"PayRecord">, (typeof W4)[number]>): EmployeeInput["w4"] {
  return {
    filingStatus: record.filingStatus,
    allowances: record.w4Allowances,
    multipleJobs: record.w4MultipleJobs,
    credits: new Decimal(record.w4Credits),
    otherIncome: new Decimal(record.w4OtherIncome),
    deductions: new Decimal(record.w4Deductions),
    extra: new Decimal(record.w4Extra),
    exemptYear: record.w4ExemptYear,
    nonresidentAlien: record.nonresidentAlien,
  };
}

export function deductionOf(deduction: Row<"Deduction">, codes: Codes): StandingDeduction {
  return {
    ...codes.DeductionCode(deduction.deductionCodeId),
    ...deduction,
    amount: new Decimal(deduction.amount),
    employerContribution: new Decimal(deduction.employerContribution),
  };
}

function accountOf(
  account: Row<"BankAccount">,
  codes: Codes,
  firstDepositDates: ReadonlyMap<string, CalendarDate>,
): DepositAccount & Destination {
  return {
    routingNumber: codes.Bank(account.bankId).routingNumber,
    accountType: account.type,
    accountNumberSealed: account.numberSealed,
    lastDigits: account.lastDigits,
    amount: decimalOrNull(account.amount),
    prenote: account.prenote,
    firstDepositDate: firstDepositDates.get(account.id) ?? null,
  };
}
