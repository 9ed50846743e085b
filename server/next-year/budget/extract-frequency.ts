import { chunksOf, indexBy } from "@/engine/collections";
import { Failure } from "@/engine/explanation/failure";
import { inWords } from "@/engine/explanation/step";
import { type Frequency, formatFrequency, inOtherYear } from "@/engine/frequency";
import { withholding } from "@/engine/law/federal";
import { ZERO } from "@/engine/money";
import { type BudgetTerms, budgetCosts } from "@/engine/next-year/budget-costs";
import { type BudgetInput, yearlyPay } from "@/engine/next-year/budget-input";
import { fiscalYearBeginning } from "@/engine/next-year/periods";
import { jobName } from "@/engine/payroll/employee/portions";
import { mirrorRows } from "@/server/next-year/copying/mirror";
import { type ChosenPerson, peopleChosen } from "@/server/next-year/copying/year-records";
import type { Plan } from "@/server/platform/change-sets/plan";
import { Prisma } from "@/server/platform/database/generated/client";
import { newId, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import type { Selection } from "@/server/staff/selector/selection";
import { loadCodes } from "@/server/tables/codes";
import { type Budgeted, loadBudgeted, type TypicalPayroll, typicalPayroll } from "./load-budgeted";
import { loadPastOvertime } from "./past-overtime";
import { loadStepRaises } from "./step-raises";
import { costColumns, type ExtractRow, labelsOf } from "./stored-extract";
import { asBudgetInput, vacanciesToBudget } from "./vacancies";

interface ExtractOrder {
  frequency: Frequency;
  schoolYear: number;
  selection: Selection;
  terms: Omit<BudgetTerms, "firstMonth"> & {
    firstMonth: number;
    includesOvertime: boolean;
    includesVacancies: boolean;
  };
  progress(done: number, total: number): Promise<void>;
}

const PEOPLE_A_CHUNK = 1000;

const keyOf = (row: ExtractRow) => `${row.frequency} ${row.employeeId ?? row.vacancy}`;

/** Plans one frequency's extract, with this year's beside it for a caller who has that. Returns next year's rows. */
export async function extractFrequency(
  scope: Scope,
  plan: Plan,
  order: ExtractOrder,
): Promise<ExtractRow[]> {
  const { frequency, schoolYear, selection, terms } = order;
  const current = inOtherYear(frequency);
  const activeIn = (one: Frequency, chosen: Selection = {}) =>
    peopleChosen(scope, { ...chosen, frequencies: [one], payStatuses: ["active"] });
  const idsOf = (people: ChosenPerson[]) => new Set(people.map(({ id }) => id));
  const active = {
    [frequency]: idsOf(await activeIn(frequency)),
    [current]: idsOf(await activeIn(current)),
  };
  const leavers = (await activeIn(current, selection)).filter(
    ({ id }) => !active[frequency]?.has(id),
  );
  const people = [...(await activeIn(frequency, selection)), ...leavers];

  const codes = await loadCodes(scope);
  const [next, now] = [
    await typicalPayroll(scope, frequency, schoolYear),
    await typicalPayroll(scope, current, schoolYear - 1),
  ];
  const compares = scope.actor.frequencies.includes(current);
  const stepRaiseOf = compares ? await loadStepRaises(scope, now.payroll, codes) : () => ZERO;
  if (terms.includesOvertime && !compares) {
    plan.refuse(
      "Overtime",
      `Its hours are in ${formatFrequency(current)}, which you have not been granted. Extract without overtime, or ask an administrator.`,
    );
  }
  const rows: ExtractRow[] = [];
  const figure = (
    label: string,
    input: BudgetInput,
    year: TypicalPayroll,
    own: Partial<ExtractRow>,
  ) => {
    const row = rowOf(input, year, terms);
    if (typeof row !== "string") rows.push({ ...row, schoolYear, ...own });
    else if (year === next) plan.notes.push(`${label} is left out. ${row}`);
  };

  let done = 0;
  for (const some of chunksOf(people, PEOPLE_A_CHUNK)) {
    await order.progress(done, people.length);
    const overtime = terms.includesOvertime
      ? await loadPastOvertime(scope, current, some)
      : undefined;
    const load = (year: TypicalPayroll) =>
      loadBudgeted(
        scope,
        year,
        codes,
        some.filter(({ id }) => active[year.payroll.frequency]?.has(id)),
        overtime,
      );
    const thisYears = indexBy(await load(now), ({ person }) => person.id);
    for (const { person, input } of thisYears.values())
      figure(person.label, input, now, { employeeId: person.id });
    for (const one of await load(next)) {
      const { id, label } = one.person;
      const before = thisYears.get(id);
      figure(label, one.input, next, {
        employeeId: id,
        stepRaise: (before ? stepRaiseOf(before, one) : ZERO).toFixed(2),
      });
      for (const doubt of doubtsOf(one, next)) plan.notes.push(`${label}: ${doubt}`);
    }
    done += some.length;
  }
  const vacancies = await vacanciesToBudget(scope, frequency, selection);
  for (const vacancy of terms.includesVacancies ? vacancies.chosen : []) {
    const label = `Vacancy ${vacancy.label}`;
    if (vacancy.amount.gt(0) && vacancy.funding.length > 0)
      figure(label, asBudgetInput(vacancy), next, { vacancy: vacancy.label });
    else plan.notes.push(`${label} is left out. Give it a budget amount and its funding.`);
  }
  const cautions = next.law
    .warnings()
    .filter(([, title]) => title !== withholding.title)
    .map(inWords)
    .filter((words) => !plan.notes.includes(words));
  plan.notes.unshift(...cautions);

  const chosen = idsOf(people);
  const stays = ({ employeeId, vacancy, ...row }: ExtractRow) =>
    row.schoolYear === schoolYear &&
    (employeeId
      ? !chosen.has(employeeId) && active[row.frequency]?.has(employeeId)
      : vacancies.others.has(vacancy));
  const stored = await selectRows(
    scope.db,
    "BudgetExtract",
    Prisma.sql`frequency IN (${frequency}, ${current})`,
  );
  const nameOf = await labelsOf(scope, [...stored, ...rows]);
  mirrorRows(plan, "BudgetExtract", {
    stored: stored.filter((row) => !stays(row)),
    wanted: rows.toSorted(
      (a, b) => Number(b.frequency === frequency) - Number(a.frequency === frequency),
    ),
    keyOf,
    labelOf: (row) =>
      `${nameOf(row)}, ${row.frequency === current ? "this year, to compare" : formatFrequency(frequency)}`,
  });
  return rows.filter((row) => row.frequency === frequency);
}

/** A row of the extract, or why there can be none. */
function rowOf(
  input: BudgetInput,
  { payroll, law }: TypicalPayroll,
  terms: ExtractOrder["terms"],
): ExtractRow | string {
  const firstMonth = fiscalYearBeginning(payroll.schoolYear, terms.firstMonth);
  try {
    const { costs, cafeteria } = budgetCosts(input, { ...terms, firstMonth }, payroll, law);
    return {
      ...costColumns(costs),
      ...{ id: newId(), employeeId: null, vacancy: null, stepRaise: "0.00" },
      frequency: payroll.frequency,
      schoolYear: payroll.schoolYear,
      cafeteria: cafeteria.toFixed(2),
    };
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}

function* doubtsOf({ person, input }: Budgeted, { payroll }: TypicalPayroll): Iterable<string> {
  for (const job of input.jobs) {
    if (yearlyPay(job, payroll).isZero())
      yield `${jobName(job)} has no total, so nothing is budgeted for it.`;
    else if (input.retireeSurcharge && job.monthsInContract === null) {
      yield `${jobName(job)} has no months in contract, so its surcharges are for twelve.`;
    }
  }
  if (person.retireeSurcharge && !person.nextYearRetireeSurcharge) {
    yield "the retiree surcharge is ticked for this year and not for next, so none is budgeted.";
  }
}
