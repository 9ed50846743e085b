import { Decimal } from "decimal.js";
import { objectOf } from "@/engine/finance/account-code";
import { EXTRA_DUTY_TYPES } from "@/engine/staff/employment-codes";
import type { Row } from "@/server/platform/database/rows";
import { choice, flag } from "@/server/platform/layouts/fields/choices";
import { accountMask, code, digits } from "@/server/platform/layouts/fields/codes";
import { amount, quantity, rate, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";
import type { Column } from "@/server/platform/layouts/layout";
import { optional, required } from "@/server/platform/layouts/layout";
import { model } from "@/server/platform/tables/store";
import type { Fault } from "@/server/platform/tables/table";
import { defineTable, type Table } from "@/server/platform/tables/table";

export const PAY_GRADE: Column<string> = required("Pay grade", code(3), { aliases: ["Grade"] });
export const PAY_STEP: Column<string> = required("Pay step", code(2), { aliases: ["Step"] });
export const SCHEDULE: Column<string | null> = optional("Schedule", code(1), {
  aliases: ["Sched"],
  help: "Blank, unless a grade has several schedules.",
});

const HOURS = optional("Hours a day", quantity(24), {
  aliases: ["Hours"],
  help: "Blank where the rates are for a day.",
});

/** Older systems mark a daily rate with zero hours. */
function dropZeroHours({ edited }: { edited: { hoursPerDay: string | null }[] }): void {
  for (const row of edited) if (Number(row.hoursPerDay) === 0) row.hoursPerDay = null;
}

function* aboveZero(column: string, value: string): Iterable<Fault> {
  if (Number(value) === 0) yield [column, "This would pay nothing. Enter more than zero."];
}

export const annualSalaries: Table<Row<"AnnualSalary">> = defineTable({
  name: "annual-salaries",
  title: "Annual salaries",
  noun: "salary",
  about: "A salary for each grade and step, for a full year of so many days.",
  aliases: ["Local Annual", "salary schedule"],
  store: model("AnnualSalary"),
  within: ["frequency"],
  key: ["payGrade", "schedule", "maximumDays", "payStep"],
  columns: {
    payGrade: PAY_GRADE,
    payStep: PAY_STEP,
    schedule: SCHEDULE,
    maximumDays: required("Days", wholeNumber(1, 366), { aliases: ["Max Days"] }),
    amount: required("Salary", amount(), { aliases: ["Annual Amount", "Annual Salary"] }),
  },
  check: (row) => aboveZero("amount", row.amount),
});

export const payRates: Table<Row<"PayRate">> = defineTable({
  name: "pay-rates",
  title: "Hourly and daily rates",
  noun: "rate",
  about: "A rate for each grade and step: hourly where it has hours, and otherwise daily.",
  aliases: ["Hourly/Daily", "salary schedule"],
  store: model("PayRate"),
  within: ["frequency"],
  key: ["payGrade", "schedule", "payStep"],
  columns: {
    payGrade: PAY_GRADE,
    payStep: PAY_STEP,
    schedule: SCHEDULE,
    hoursPerDay: HOURS,
    rate: required("Rate", rate()),
  },
  fill: dropZeroHours,
  check: (row) => aboveZero("rate", row.rate),
});

export const midpointRanges: Table<Row<"MidpointRange">> = defineTable({
  name: "midpoint-ranges",
  title: "Midpoint ranges",
  noun: "range",
  about: "A range of rates for each grade, with no steps. A raise is a percent of its midpoint.",
  aliases: ["salary schedule"],
  store: model("MidpointRange"),
  within: ["frequency"],
  key: ["payGrade"],
  columns: {
    payGrade: PAY_GRADE,
    hoursPerDay: HOURS,
    minimum: required("Minimum", rate()),
    midpoint: required("Midpoint", rate()),
    maximum: required("Maximum", rate()),
  },
  fill: dropZeroHours,
  *check({ minimum, midpoint, maximum }) {
    yield* aboveZero("minimum", minimum);
    if (new Decimal(midpoint).lt(minimum) || new Decimal(midpoint).gt(maximum)) {
      yield ["midpoint", "The midpoint must lie between the minimum and the maximum."];
    }
  },
});

export const ACTIVITY_CODE: Column<string | null> = optional("Activity", digits(2), {
  aliases: ["Activity Code"],
  help: "TEA's payroll activity code, such as 80 for base salary.",
});

export const extraDutyCodes: Table<Row<"ExtraDutyCode">> = defineTable({
  name: "extra-duty-codes",
  title: "Extra duty codes",
  noun: "extra duty",
  about: "Stipends and business allowances, with what each pays in a year and where it is charged.",
  aliases: ["stipends", "business allowances"],
  store: model("ExtraDutyCode"),
  within: ["frequency"],
  key: ["code"],
  describedBy: ["description"],
  columns: {
    code: required("Code", code(2)),
    description: required("Description", text(60)),
    type: required("Type", choice(EXTRA_DUTY_TYPES), { aliases: ["Account Type"] }),
    amount: optional("Amount", amount()),
    accountMask: optional("Account", accountMask(), {
      aliases: ["Account Code"],
      help: "Each X takes the digit of the job's own account.",
    }),
    activityCode: ACTIVITY_CODE,
    expense373: optional("Expense 373", flag(), {
      help: "Whether it counts as pay above the state minimum.",
    }),
  },
  check: (row) => expenditureMask(row.accountMask),
  fixedInUse: { type: "Its type decides how it is paid and taxed, so add another code instead." },
});

export function* expenditureMask(mask: string): Iterable<Fault> {
  if (!/^[6X]/.test(objectOf(mask)))
    yield ["accountMask", "Pay is charged to objects in the 6000s. Correct the third part."];
}
