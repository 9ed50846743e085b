import { fromUtcMidnight } from "@/engine/calendar-date";
import { frequencyOf, isNextYear } from "@/engine/frequency";
import { sumBy } from "@/engine/money";
import type { Row } from "@/server/platform/database/rows";
import { code, digits } from "@/server/platform/layouts/fields/codes";
import { defineField, shownAs } from "@/server/platform/layouts/fields/field";
import { quantity } from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";
import { shown } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { loadOptions, schoolYearIn } from "./options";
import { payDates } from "./pay-dates";

export const accrualCodes: Table<Row<"AccrualCode">> = defineTable({
  name: "accrual-codes",
  title: "Accrual calendars",
  noun: "accrual code",
  about: "A code for each group of jobs that earns its salary on the same days.",
  aliases: ["HRS2700"],
  store: model("AccrualCode"),
  within: ["frequency"],
  key: ["code"],
  describedBy: ["description"],
  columns: {
    code: required("Code", code(1), { aliases: ["Accrual Code"] }),
    description: required("Description", text(60)),
    totalDays: shown("Days this school year", "number"),
  },
  async annotate({ scope, place: { frequency = "" } }) {
    const options = await loadOptions(scope);
    const days = await scope.db.accrualDays.findMany({
      where: { frequency },
      include: { payDate: true },
    });
    const thisYears = days.filter(
      ({ payDate }) =>
        schoolYearIn(options, frequency, fromUtcMidnight(payDate.payDate)) === options.schoolYear,
    );
    return ({ id }) => {
      const own = thisYears.filter(({ accrualCodeId }) => accrualCodeId === id);
      return { cells: { totalDays: sumBy(own, (one) => one.days.toString()).toFixed() } };
    };
  },
});

export const accrualDays: Table<Row<"AccrualDays">> = defineTable({
  name: "accrual-days",
  title: "Accrual days",
  noun: "pay date",
  about: "The days that each accrual code earns on each pay date.",
  aliases: ["HRS2700"],
  store: model("AccrualDays"),
  within: ["frequency"],
  key: ["accrualCodeId", "payDateId"],
  columns: {
    accrualCodeId: required("Accrual code", reference(accrualCodes)),
    payDateId: required("Pay date", reference(payDates)),
    days: required("Days worked", quantity(99)),
  },
  *check({ frequency }) {
    if (isNextYear(frequencyOf(frequency))) {
      yield ["", "Next year has accrual codes but no days. Enter them once it is this year."];
    }
  },
});

const fundMask = defineField<string>("a fund such as 211, or 21X or 2XX for several", (typed) => {
  const value = typed.toUpperCase();
  return /^\d(\d\d|\dX|XX)$/.test(value)
    ? { value }
    : { problem: "is not a fund. Enter 3 digits, of which the last one or two may be X." };
});

export const accrualExpense: Table<Row<"AccrualExpense">> = defineTable({
  name: "accrual-expense",
  title: "Accrual expense",
  noun: "fund",
  about: "The funds whose accrued pay is posted to another fiscal year than it accrued in.",
  aliases: ["HRS2950"],
  store: model("AccrualExpense"),
  key: ["fundMask"],
  describedBy: ["description"],
  columns: {
    fundMask: required("Fund", shownAs(fundMask, { size: 3 })),
    fiscalYear: required("Expense fiscal year", digits(1)),
    description: optional("Description", text(30)),
  },
});
