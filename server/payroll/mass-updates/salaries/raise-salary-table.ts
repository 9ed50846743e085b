import { formatFrequency } from "@/engine/frequency";
import { raiseFigure } from "@/engine/staff/table-raise";
import { editJobs } from "@/server/payroll/mass-updates/jobs/edit-jobs";
import { defineMassUpdate } from "@/server/payroll/mass-updates/mass-update";
import { refusalOf } from "@/server/payroll/mass-updates/row-edit";
import type { Update } from "@/server/payroll/mass-updates/update";
import { flag, option } from "@/server/platform/layouts/fields/choices";
import { code } from "@/server/platform/layouts/fields/codes";
import { amount, percent } from "@/server/platform/layouts/fields/numbers";
import { defaulted, optional, required, type ValuesOf } from "@/server/platform/layouts/layout";
import { section } from "@/server/platform/tables/columns";
import type { TableRow } from "@/server/platform/tables/store";
import type { Table } from "@/server/platform/tables/table";
import type { Job } from "@/server/staff/jobs/job-table";
import {
  indexSalaries,
  loadSalaryRows,
  type SalaryRows,
} from "@/server/staff/jobs/load-salary-tables";
import { SALARY_TABLES } from "@/server/tables/personnel-codes";
import { annualSalaries, midpointRanges, payRates } from "@/server/tables/salary-tables";
import type { AnyPlanner } from "@/server/tools/planner";
import { PART_TIME, repriceJobs } from "./reprice-jobs";

const ROUNDINGS = { finest: "As fine as the table", cent: "To the cent", dollar: "To the dollar" };
const PLACES = { finest: 3, cent: 2, dollar: 0 };

const inputs = {
  ...section("Which rows", {
    table: required("Table to raise", option(SALARY_TABLES)),
    payGrade: optional("Only the grade", code(3), { help: "Blank for every grade." }),
    schedule: optional("Only the schedule", code(1), { help: "Blank for every schedule." }),
    rates: optional("Only rates that are", option({ hourly: "Hourly", daily: "Daily" })),
  }),
  ...section("Raise", {
    percent: optional("By percent", percent(3)),
    amount: optional("By amount", amount(3), { help: "A year, a day or an hour, as the row is." }),
    rounding: defaulted("Rounding", option(ROUNDINGS), { default: "finest" }),
  }),
  ...section("Those who are paid from it", {
    recalculates: defaulted("Recalculate the salaries of the employees below", flag(), {
      default: true,
      help: "Only jobs that are paid from a raised row. A midpoint range moves nobody's rate.",
    }),
    ...PART_TIME,
  }),
};

type Values = ValuesOf<{ columns: typeof inputs }>;

type SalaryRow = TableRow & {
  payGrade: string;
  payStep?: string;
  schedule?: string;
  maximumDays?: number;
  hoursPerDay?: string | null;
};

export const raiseSalaryTable: AnyPlanner = defineMassUpdate({
  name: "raise-salary-table",
  title: "Raise a salary table",
  about: "Raise a table's figures by a percent or an amount, and the pay of those who are on it.",
  whom: "Whose salaries are recalculated. The table itself is the same for everyone.",
  changesTables: true,
  inputs,
  *check({ table, percent, amount, schedule, rates }) {
    if (percent && amount) yield ["amount", "Enter a percent or an amount, not both."];
    else if (!Number(percent ?? amount))
      yield ["percent", "Enter a percent or an amount above zero."];
    if (schedule && table === "midpoint")
      yield ["schedule", "A range has no schedule. Clear this."];
    if (rates && table === "annual") yield ["rates", "An annual table has no rates. Clear this."];
  },
  async plan(update, values) {
    const stored = await loadSalaryRows(update.scope, update.frequency);
    const rows = raiseRows(update, stored, values);
    if (!values.recalculates || update.plan.problems.length > 0) return;
    if (values.table === "midpoint") {
      update.plan.notes.push("Nobody's own rate moves. Give a raise in Recalculate salaries.");
      return;
    }
    const editor = await editJobs(update);
    const [before, tables] = [indexSalaries(stored), indexSalaries(rows)];
    const isOnRaisedRow = (job: Job) =>
      tables.jobCode(job.jobCodeId)?.salaryTable === values.table &&
      (tables.rate(job) !== before.rate(job) ||
        tables.annual(job).some((row) => !before.annual(job).includes(row)));
    const raised = editor.chosen.filter(isOnRaisedRow);
    if (raised.length === 0)
      update.plan.notes.push("Nobody who is chosen is paid from these rows.");
    await repriceJobs(update, editor, raised, { ...values, tables, raise: null });
  },
});

/** The tables as they will be. A row that is not raised stays the same object. */
function raiseRows(update: Update, stored: SalaryRows, values: Values): SalaryRows {
  const raise = <Row extends SalaryRow>(table: Table<Row>, rows: Row[], columns: string[]) => {
    const chosen = new Set(chooseRows(update, table.title, rows, values));
    return rows
      .map((row) => ({ row, label: labelOf(row) }))
      .sort((a, b) => (a.label < b.label ? -1 : 1))
      .map(({ row }) => (chosen.has(row) ? raiseRow(update, table, row, columns, values) : row));
  };
  if (values.table === "annual") {
    return { ...stored, annual: raise(annualSalaries, stored.annual, ["amount"]) };
  }
  if (values.table === "rate") return { ...stored, rate: raise(payRates, stored.rate, ["rate"]) };
  const ends = ["minimum", "midpoint", "maximum"];
  return { ...stored, midpoint: raise(midpointRanges, stored.midpoint, ends) };
}

function chooseRows<Row extends SalaryRow>(
  { plan, frequency }: Update,
  title: string,
  rows: Row[],
  { payGrade, schedule, rates, amount }: Values,
): Row[] {
  const unitOf = ({ hoursPerDay }: Row) => (hoursPerDay ? "hourly" : "daily");
  const chosen = rows.filter(
    (row) =>
      (!payGrade || row.payGrade === payGrade) &&
      (!schedule || row.schedule === schedule) &&
      (!rates || unitOf(row) === rates),
  );
  if (chosen.length === 0) {
    const remedy = "Check the grade and schedule, and the frequency in the top bar.";
    plan.refuse(title, `${formatFrequency(frequency)} has no such rows. ${remedy}`);
  }
  if (amount && new Set(chosen.map(unitOf)).size > 1) {
    plan.refuse(
      title,
      "One amount cannot suit hourly and daily rates alike. Choose one of the two.",
    );
  }
  return chosen;
}

function raiseRow<Row extends SalaryRow>(
  update: Update,
  table: Table<Row>,
  was: Row,
  columns: string[],
  values: Values,
): Row {
  const kept = values.table === "annual" ? PLACES.cent : PLACES.finest;
  const places = Math.min(kept, PLACES[values.rounding]);
  const by = { percent: values.percent ?? 0, amount: values.amount ?? 0, places };
  const row = { ...was };
  let problem: string | null = null;
  for (const column of columns) {
    const figure = raiseFigure(String(was[column]), by);
    Object.assign(row, { [column]: figure.toFixed(kept) });
    const parsed = table.columns[column]?.field.parse(figure.toFixed(kept));
    if (parsed && "problem" in parsed) problem ??= parsed.problem;
    if (figure.lt(String(was[column]))) problem ??= "Rounding would lower it. Round more finely.";
  }
  problem ??= refusalOf(table, row, was);
  if (problem) update.plan.refuse(labelOf(was), problem);
  update.put(table, labelOf(was), was, row);
  return row;
}

function labelOf({ payGrade, schedule, maximumDays, payStep }: SalaryRow): string {
  const parts = [
    `Grade ${payGrade}`,
    schedule && `schedule ${schedule}`,
    maximumDays && `${maximumDays} days`,
    payStep && `step ${payStep}`,
  ];
  return parts.filter(Boolean).join(", ");
}
