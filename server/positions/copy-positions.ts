import { isDeepStrictEqual } from "node:util";
import { indexBy } from "@/engine/collections";
import { withFiscalYear } from "@/engine/finance/account-code";
import { formatFrequency, inOtherYear, isNextYear } from "@/engine/frequency";
import { aYearOn } from "@/engine/next-year/a-year-on";
import { positionCode, positionLabel, standingOf } from "@/engine/positions/position";
import { isTerminated } from "@/engine/staff/employment-codes";
import type { Plan } from "@/server/platform/change-sets/plan";
import { newId, selectColumns } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { flag } from "@/server/platform/layouts/fields/choices";
import { digits } from "@/server/platform/layouts/fields/codes";
import { defaulted, optional, type ValuesOf } from "@/server/platform/layouts/layout";
import { workCalendars } from "@/server/tables/calendars";
import { rosterCodes } from "@/server/tables/code-planner";
import { loadCodes } from "@/server/tables/codes";
import { type AnyPlanner, definePlanner, type PlanOrder } from "@/server/tools/planner";
import { POSITIONS_HOME } from "./home";
import { loadFunding, loadPositions } from "./load-positions";
import { amountsOf, isPrimary } from "./rules";
import type { Position } from "./stores";
import { vacated } from "./vacate-position";

const inputs = {
  fiscalYear: optional("Fiscal year of the accounts", digits(1), {
    help: "Its digit in an account code. Blank keeps each account as it is.",
  }),
  keepsOccupants: defaulted("Copy the occupants too", flag(), {
    default: true,
    help: "The position of someone who has been terminated is copied vacant.",
  }),
  replaces: defaulted("Replace positions that are already there", flag(), { default: false }),
  removesOthers: defaulted("Delete positions that are only there", flag(), { default: false }),
};

type Order = PlanOrder<ValuesOf<{ columns: typeof inputs }>>;

/** Gives a position the dates of a new contract: its calendar's, or else its own a year on. */
async function renewer(scope: Scope, frequency: string): Promise<(one: Position) => Position> {
  const rows = await workCalendars.store.rows(scope, { frequency });
  const calendars = indexBy(rows, ({ code }): string | null => code);
  return (position) => {
    const calendar = position.beginDate ? calendars.get(position.calendarCode) : undefined;
    return {
      ...position,
      schoolYear: position.schoolYear && position.schoolYear + 1,
      beginDate: calendar?.beginDate ?? (position.beginDate && aYearOn(position.beginDate)),
      endDate: calendar?.endDate ?? (position.endDate && aYearOn(position.endDate)),
      paidOnceDate: position.paidOnceDate && aYearOn(position.paidOnceDate),
      payoffDate: null,
      remainingPayments: null,
    };
  };
}

async function planCopy(
  scope: Scope,
  { frequency: from, values }: Order,
  plan: Plan,
): Promise<void> {
  const frequency = inOtherYear(from);
  const isForward = isNextYear(frequency);
  const [all, stored] = [await loadPositions(scope, from), await loadPositions(scope, frequency)];
  if (all.length === 0)
    return plan.refuse(
      "",
      `${formatFrequency(from)} has no positions to copy. Add or import them first.`,
    );
  const fundingOf = await loadFunding(scope, [...all, ...stored]);
  const [codes, finder] = [await loadCodes(scope), await rosterCodes(scope, plan)];
  const people = await selectColumns(scope.db, "Employee", ["id", "terminationDate", "rehireDate"]);
  const gone = new Set(people.filter(isTerminated).map(({ id }) => id));
  const renewed = isForward ? await renewer(scope, frequency) : (one: Position) => one;

  const [there, here] = [indexBy(stored, positionCode), new Set(all.map(positionCode))];
  const copied = all.filter((one) =>
    there.has(positionCode(one)) ? values.replaces : !isForward || standingOf(one) !== "inactive",
  );
  const staying = stored.filter((one) =>
    here.has(positionCode(one)) ? !values.replaces : !values.removesOthers,
  );
  const withPrimary = new Set(staying.filter(isPrimary).map(({ employeeId }) => employeeId));

  for (const source of copied) {
    const [label, before] = [positionLabel(source), there.get(positionCode(source))];
    const isLeft = source.employeeId && (!values.keepsOccupants || gone.has(source.employeeId));
    const copy = {
      ...renewed(isLeft ? vacated(source) : source),
      id: before?.id ?? newId(),
      frequency,
    };
    if (isPrimary(copy) && withPrimary.has(copy.employeeId)) copy.primary = false;

    const former = before ? fundingOf(before) : [];
    const leftOut = indexBy(former, ({ sequence }) => sequence);
    const amounts = new Map(
      isLeft ? amountsOf(copy, fundingOf(source)).map(({ item, amount }) => [item, amount]) : [],
    );
    const funding = fundingOf(source).map((row) => {
      const was = leftOut.get(row.sequence);
      leftOut.delete(row.sequence);
      const { code } = codes.Account(row.accountId);
      return plan.put("PositionDistribution", label, was, {
        ...row,
        ...{ id: was?.id ?? newId(), positionId: copy.id, frequency },
        accountId: finder.account(
          values.fiscalYear ? withFiscalYear(code, values.fiscalYear) : code,
        ),
        amount: amounts.get(row)?.toFixed(2) ?? row.amount,
      });
    });
    for (const row of leftOut.values()) plan.remove("PositionDistribution", label, row);
    const isSame =
      before &&
      isDeepStrictEqual([former, before], [funding, { ...copy, movedOn: before.movedOn }]);
    if (!isSame) plan.put("Position", label, before, { ...copy, movedOn: null });
  }

  for (const one of values.removesOthers ? stored : []) {
    if (here.has(positionCode(one))) continue;
    for (const row of fundingOf(one)) plan.remove("PositionDistribution", positionLabel(one), row);
    plan.remove("Position", positionLabel(one), one);
  }
  const skipped = all.length - copied.length;
  if (skipped > 0) {
    plan.notes.push(
      `Not copied: ${skipped.toLocaleString("en-US")} of the positions, as ${formatFrequency(frequency)} has them already${isForward ? " or they are inactive" : ""}.`,
    );
  }
}

export const copyPositionsToNextYear: AnyPlanner = definePlanner({
  name: "copy-positions-to-next-year",
  title: "Copy positions to next year",
  about:
    "Copies the active positions and their funding, with next year's dates and this year's salaries.",
  aliases: ["forecast positions", "PMIS"],
  home: POSITIONS_HOME,
  year: "this",
  needsBothYears: true,
  inputs,
  plan: planCopy,
});

export const copyPositionsToThisYear: AnyPlanner = definePlanner({
  name: "copy-positions-to-this-year",
  title: "Copy next year's positions to this year",
  about: "Makes next year's positions and funding the current ones, once the new year has begun.",
  aliases: ["move forecast to current year", "PMIS"],
  home: POSITIONS_HOME,
  year: "next",
  needsBothYears: true,
  inputs: { ...inputs, replaces: { ...inputs.replaces, whenBlank: { value: true } } },
  plan: planCopy,
});
