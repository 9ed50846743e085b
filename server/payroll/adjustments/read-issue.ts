import { Decimal } from "decimal.js";
import type { CalendarDate } from "@/engine/calendar-date";
import { addDays, formatDate } from "@/engine/calendar-date";
import { groupBy } from "@/engine/collections";
import { isExpenditure } from "@/engine/finance/account-code";
import type { Issue, PayRow } from "@/engine/payroll/adjustments/issue";
import { PAY_ROW_TYPES } from "@/engine/payroll/adjustments/issue";
import { percentPlansOf } from "@/engine/payroll/adjustments/issue-check";
import { cafeteriaProblem } from "@/engine/payroll/deduction-kinds";
import type { EmployeeInput, StandingDeduction } from "@/engine/payroll/employee/employee-input";
import { ONGOING } from "@/engine/payroll/employee/employee-input";
import { primaryOf } from "@/engine/payroll/employee/portions";
import type { Overrides } from "@/engine/payroll/gross-to-net/paycheck-input";
import { OVERRIDABLE, REGULAR_OVERRIDES } from "@/engine/payroll/gross-to-net/paycheck-input";
import { namesOf } from "@/engine/staff/codes";
import { accounts } from "@/server/finance/tables";
import { decimalOrNull } from "@/server/payroll/run/load-payroll";
import type { RunOptions } from "@/server/payroll/run/run-options";
import type { Run } from "@/server/payroll/run/runs";
import { dateOf } from "@/server/payroll/run/runs";
import type { CellReader } from "@/server/platform/cell-reader";
import { Prisma } from "@/server/platform/database/generated/client";
import { newId, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { localTime } from "@/server/platform/districts/clock";
import { flag } from "@/server/platform/layouts/fields/choices";
import { digits } from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import { amount, hours, signedAmount, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";
import { reference } from "@/server/platform/tables/references";
import { deductionCodes } from "@/server/tables/deduction-codes";
import { workersCompCodes } from "@/server/tables/rates";
import { extraDutyCodes } from "@/server/tables/salary-tables";
import type { IssueTerms } from "./issue-form";

export interface ReadHeading {
  reason: string;
  paidOn: CalendarDate;
  options: Partial<RunOptions>;
}

const LATEST_DAYS = 60;

/** What decides which law and year to date the check is figured with. */
export function readHeading(
  scope: Scope,
  terms: IssueTerms,
  payroll: Run,
  form: CellReader,
): ReadHeading {
  const payDate = dateOf(payroll.payDate);
  let paidOn = form.optional("paidOn", date(), terms.paidOn) ?? payDate;
  const latest = addDays(localTime(scope.district).date, LATEST_DAYS);
  if (paidOn < payDate || (paidOn > payDate && paidOn > latest)) {
    form.fault(
      "paidOn",
      `Enter a day from the pay date, ${formatDate(payDate)}, to two months from now.`,
    );
    paidOn = payDate;
  }
  if (terms.kind === "regular" && payroll.payDate.supplemental) {
    form.fault(
      "kind",
      "This pay date is supplemental, so its checks are too. Choose that, or another pay date.",
    );
  }
  return {
    reason: form.required("reason", text(100), terms.reason) ?? "",
    paidOn,
    options: {
      incomeTax: terms.incomeTax,
      paymentMethod: terms.payBy,
      firstCheckNumber: form.optional("checkNumber", wholeNumber(1, 999_999), terms.checkNumber),
    },
  };
}

/** The rows of the form, as the engine takes them. */
export async function readRows(
  scope: Scope,
  terms: IssueTerms,
  { id, frequency, employee }: { id: string; frequency: string; employee: EmployeeInput },
  form: CellReader,
): Promise<Omit<Issue, "isAdditional" | "recovered">> {
  const isRegular = terms.kind === "regular";
  const reduces = isRegular ? terms.reduces : [];
  const overrides: Overrides = {};
  for (const name of OVERRIDABLE) {
    const given = form.optional(
      name,
      name === "accruedPay" ? signedAmount() : amount(),
      terms[name],
    );
    if (given === null) continue;
    overrides[name] = new Decimal(given);
    if (!isRegular && REGULAR_OVERRIDES.includes(name)) {
      form.fault(name, "A supplemental check has none. Clear this.");
    }
  }
  const pay = await readPay(scope, terms, frequency, employee, form);
  const codes = await selectRows(scope.db, "DeductionCode");
  const deductions = terms.deductions.flatMap((row, at): StandingDeduction[] => {
    const cell = (key: keyof typeof row) => `deductions.${at}.${key}`;
    const code = form.listed(cell("code"), deductionCodes, codes, row.code);
    const [own, employer] = (["amount", "employer"] as const).map((key) =>
      form.optional(cell(key), signedAmount(), row[key]),
    );
    const count = (key: "employerFactor" | "teaFactor" | "remainingPayments") =>
      form.optional(cell(key), wholeNumber(0, 99), row[key]);
    const [employerFactor, teaFactor, left] = [
      count("employerFactor"),
      count("teaFactor"),
      count("remainingPayments"),
    ];
    if (!code) {
      if (own || employer) form.fault(cell("code"), "Choose the deduction that this is for.");
      return [];
    }
    const problem = cafeteriaProblem(code.kind, row.cafeteria);
    if (problem) form.fault(cell("cafeteria"), `A deduction of ${problem}`);
    if (!isRegular && Number(employer))
      form.fault(
        cell("employer"),
        "The district adds nothing to a supplemental check. Clear this.",
      );
    const standing = employee.deductions.find((one) => one.code === code.code);
    const ownId = standing?.id ?? (isKept(left) ? newId() : id);
    return [
      {
        ...code,
        id: reduces.includes("deductions") ? ownId : id,
        amount: new Decimal(own ?? 0),
        employerContribution: new Decimal(employer ?? 0),
        employerFactor: employerFactor ?? 1,
        teaFactor: isRegular ? (teaFactor ?? standing?.teaFactor ?? 1) : 0,
        cafeteria: row.cafeteria,
        refund: row.refund,
        remainingPayments: isKept(left) ? left : ONGOING,
        isEntered: own !== null || employer !== null,
      },
    ];
  });
  if (pay.length === 0 && deductions.length === 0)
    form.fault("pay", "Enter an amount on at least one row.");
  const reducedDuties = namesOf(PAY_ROW_TYPES).filter((type) =>
    reduces.some((one) => one === type),
  );
  return { id, pay, deductions, overrides, reducedDuties };
}

/** Any other count of remaining payments leaves the employee's record as it is. */
export function isKept(remainingPayments: number | null): remainingPayments is number {
  return remainingPayments !== null && remainingPayments > 0 && remainingPayments < ONGOING;
}

async function readPay(
  scope: Scope,
  terms: IssueTerms,
  frequency: string,
  employee: EmployeeInput,
  form: CellReader,
): Promise<PayRow[]> {
  const { jobs } = employee;
  const duties = await selectRows(scope.db, "ExtraDutyCode", Prisma.sql`frequency = ${frequency}`);
  const classes = await selectRows(scope.db, "WorkersCompCode");
  const rows = terms.pay.flatMap((row, at) => {
    const { type, flatTax, payoff, ficaAlternative } = row;
    const cell = (key: keyof typeof row) => `pay.${at}.${key}`;
    const given = form.optional(
      cell("amount"),
      type === "A" ? signedAmount() : amount(),
      row.amount,
    );
    if (!Number(given) && !payoff) return [];
    const isFringe = type === "F" || type === "N";
    const account = isFringe
      ? null
      : form.required(cell("account"), reference(accounts), row.account);
    const duty = form.listed(cell("duty"), extraDutyCodes, duties, row.duty);
    const insured = form.listed(cell("workersComp"), workersCompCodes, classes, row.workersComp);
    const units = form.optional(cell("units"), hours(9999, 3), row.units);
    const performancePay = form.optional(cell("performancePay"), flag(), row.performancePay);
    const faults: [boolean, keyof typeof row, string][] = [
      [
        !!account && !isExpenditure(account),
        "account",
        "Pay is charged to objects in the 6000s. Choose such an account.",
      ],
      [
        row.job !== "" && !jobs.some(({ code }) => code === row.job),
        "job",
        "They do not have this job. Choose one of theirs.",
      ],
      [
        terms.kind === "supplemental" && "OA".includes(type),
        "type",
        "Only a regular check has this. Choose that kind, or another type.",
      ],
      [
        !!duty && duty.type.replace("G", "S") !== type,
        "duty",
        `This duty is of type ${duty?.type}. Change the row's type, or clear this.`,
      ],
      [
        payoff && (type !== "G" || terms.kind === "supplemental"),
        "payoff",
        "Only standard pay on a regular check pays off a contract. Clear this.",
      ],
      [
        flatTax && !"SOBL".includes(type),
        "flatTax",
        "Only types S, O, B and L can be taxed at the supplemental rate.",
      ],
      [
        !!performancePay && !"GS".includes(type),
        "performancePay",
        "Only types G and S can be performance pay. Clear this.",
      ],
      [
        ficaAlternative && (type !== "S" || terms.kind === "regular"),
        "ficaAlternative",
        "This is for type S on a supplemental check. On a regular one, a percent plan follows all the pay.",
      ],
      [
        ficaAlternative && percentPlansOf(employee).length === 0,
        "ficaAlternative",
        "They have no deduction of kind A3 or D1. Add one to their record, or clear this.",
      ],
    ];
    for (const [isWrong, key, problem] of faults) if (isWrong) form.fault(cell(key), problem);
    const read: PayRow = {
      ...{ type, account, duty, payoff, performancePay, ficaAlternative },
      activityCode: form.optional(cell("activity"), digits(2), row.activity),
      flatTax: flatTax && terms.kind === "regular",
      jobCode: row.job || null,
      // Beside a payoff, an amount is only the row's share.
      amount: new Decimal(Number(given) ? (given ?? 0) : "0.01"),
      units: decimalOrNull(units),
      expense373: form.optional(cell("expense373"), flag(), row.expense373),
      employerContribution: form.optional(
        cell("employerContribution"),
        flag(),
        row.employerContribution,
      ),
      workersComp: insured && { code: insured.code, rate: new Decimal(insured.percent).div(100) },
    };
    return { read, at };
  });
  const overtime = rows.filter(({ read }) => read.type === "O");
  for (const same of groupBy(
    overtime,
    ({ read }) => read.jobCode ?? primaryOf(jobs)?.code,
  ).values()) {
    if (same.some(({ read }) => read.units?.gt(0))) continue;
    form.fault(`pay.${same[0]?.at}.units`, "Enter the overtime hours, which Form W-2 needs.");
  }
  return rows.map(({ read }) => read);
}
