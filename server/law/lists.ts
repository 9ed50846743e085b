import { Decimal } from "decimal.js";
import { formatAmount, formatMoney } from "@/engine/money";
import { formatCoded, namesOf } from "@/engine/staff/codes";
import { choice } from "@/server/platform/layouts/fields/choices";
import { amount, percent, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { required } from "@/server/platform/layouts/layout";
import { shown } from "@/server/platform/tables/columns";
import type { TableRow } from "@/server/platform/tables/store";
import { Editions } from "./editions";
import type { ListFault } from "./law-store";
import { defineLawTable, type LawTable } from "./law-table";
import * as topics from "./topics";

/** The rows in the order of a column, each with the one before it. */
function ascending(rows: readonly TableRow[], column: string): [TableRow, TableRow | undefined][] {
  return rows
    .toSorted((a, b) => Number(a[column]) - Number(b[column]))
    .map((row, at, all) => [row, all[at - 1]]);
}

function* startsAtZero(
  rows: readonly TableRow[],
  column: string,
  list: string,
): Iterable<ListFault> {
  const [first] = ascending(rows, column)[0] ?? [];
  if (!first) yield [null, "", `${list} would be empty. Give it a row that starts at 0.`];
  else if (Number(first[column]) !== 0) {
    yield [first, column, `${list} must start at 0. Change this row, or add one before it.`];
  }
}

/** Where the next row starts, or null for the last row and for one that is still blank. */
function nextStart(row: TableRow, rows: readonly TableRow[], column: string): number | null {
  const later = rows.map((one) => Number(one[column])).filter((at) => at > Number(row[column]));
  return row[column] !== null && later.length > 0 ? Math.min(...later) : null;
}

/** The IRS rounds some bounds by half a dollar, which moves a base by less than this. */
const ROUNDING = "0.50";

function* bracketFaults(rows: readonly TableRow[]): Iterable<ListFault> {
  for (const schedule of namesOf(topics.SCHEDULES)) {
    const own = rows.filter((row) => row.schedule === schedule);
    yield* startsAtZero(own, "atLeast", `Schedule ${formatCoded(topics.SCHEDULES[schedule])}`);
    for (const [row, previous] of ascending(own, "atLeast")) {
      const { atLeast, base, rate } = topics.bracketRow.parse(row);
      if (!previous) {
        if (base.isZero() || !atLeast.isZero()) continue;
        yield [row, "base", "No tax is due on no wages. Enter 0."];
        break;
      }
      const below = topics.bracketRow.parse(previous);
      const reached = below.base.plus(below.rate.times(atLeast.minus(below.atLeast)));
      if (rate.lte(below.rate)) {
        yield [row, "rate", "Rates rise with wages. Enter more than the bracket below has."];
      }
      if (base.minus(reached).abs().gt(ROUNDING)) {
        const tax = formatMoney(reached.toDecimalPlaces(2));
        yield [row, "base", `The bracket below comes to ${tax} here. Correct one of the two.`];
      }
    }
  }
}

export const incomeTaxBrackets: LawTable = defineLawTable({
  name: "income-tax-brackets",
  subject: "IncomeTaxBracket",
  title: "Income tax brackets",
  noun: "bracket",
  about: "Publication 15-T's annual schedules. The higher ones are for a W-4 with step 2 ticked.",
  aliases: ["HRS2400", "FIT tables", "withholding"],
  topics: [topics.withholding],
  key: ["schedule", "atLeast"],
  columns: {
    schedule: required("Schedule", choice(topics.SCHEDULES)),
    atLeast: required("At least", amount()),
    lessThan: shown("But less than", "number"),
    // The IRS prints some of these to a tenth of a cent.
    base: required("Base tax", amount(3), { aliases: ["Tentative amount"] }),
    rate: required("Plus", percent(3), {
      aliases: ["Rate", "Plus this percentage"],
      help: "Of the wages above the start of the bracket.",
    }),
  },
  faults: bracketFaults,
  annotate:
    ({ rows }) =>
    (row) => {
      const own = rows.filter(({ schedule }) => schedule === row.schedule);
      const end = nextStart(row, own, "atLeast");
      return { cells: { lessThan: end === null ? "" : formatAmount(String(end)) } };
    },
});

export const imputedIncome: LawTable = defineLawTable({
  name: "imputed-income",
  subject: "ImputedIncomeBand",
  title: "Imputed income",
  noun: "age band",
  about: "The taxable cost of group-term life insurance above $50,000, by age.",
  aliases: ["HRS2955", "group-term life", "section 79"],
  topics: [topics.groupTermLife],
  key: ["fromAge"],
  columns: {
    fromAge: required("From age", wholeNumber(0, 120)),
    toAge: shown("To age", "number"),
    monthlyCost: required("Monthly cost per $1,000", amount(), { aliases: ["Monthly Cost"] }),
  },
  *faults(rows) {
    yield* startsAtZero(rows, "fromAge", "The list of ages");
    for (const [row, younger] of ascending(rows, "fromAge")) {
      if (!younger || Number(row.monthlyCost) > Number(younger.monthlyCost)) continue;
      const least = `$${younger.monthlyCost} from age ${younger.fromAge}`;
      yield [row, "monthlyCost", `The cost rises with age. Enter more than the ${least}.`];
    }
  },
  annotate:
    ({ rows }) =>
    (row) => {
      const end = nextStart(row, rows, "fromAge");
      return { cells: { toAge: end === null ? "" : String(end - 1) } };
    },
});

export const stateMinimum: LawTable = defineLawTable({
  name: "state-minimum",
  subject: "StateMinimumStep",
  title: "State minimum salaries",
  noun: "step",
  about: "The least salary for each year of experience. The last step holds for all later years.",
  aliases: ["statutory minimum", "TRS 373"],
  topics: [topics.minimumSalaries],
  key: ["step"],
  columns: {
    step: required("Step", wholeNumber(0, 60), { aliases: ["State Step"] }),
    salary: required("Salary", amount(), { aliases: ["Annual Amount"] }),
    dailyRate: shown("Daily rate", "number"),
  },
  *faults(rows) {
    yield* startsAtZero(rows, "step", "The list of steps");
    for (const [row, lower] of ascending(rows, "step")) {
      if (Number(row.salary) === 0) yield [row, "salary", "Enter more than zero."];
      if (!lower) continue;
      const next = Number(lower.step) + 1;
      if (row.step !== next) yield [row, "step", `Step ${next} is missing. Add it.`];
      if (Number(row.salary) < Number(lower.salary)) {
        yield [row, "salary", `This is less than step ${lower.step} has. Correct one of the two.`];
      }
    }
  },
  async annotate({ scope, place }) {
    const { figures } = (await Editions.load(scope)).get(
      topics.minimumSalaries,
      Number(place.year),
    );
    const daily = (salary: string) => new Decimal(salary).div(Number(figures.days)).toFixed(3);
    return ({ salary }) => ({
      cells: { dailyRate: typeof salary === "string" ? daily(salary) : "" },
    });
  },
});
