import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { FREQUENCIES, formatFrequency } from "@/engine/frequency";
import { atLeastZero, formatAmount, sumBy } from "@/engine/money";
import { costOf, positionLabel } from "@/engine/positions/position";
import { namesOf } from "@/engine/staff/codes";
import { EXTRA_DUTY_TYPES } from "@/engine/staff/employment-codes";
import { accounts } from "@/server/finance/tables";
import { Prisma } from "@/server/platform/database/generated/client";
import { newId } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { localTime } from "@/server/platform/districts/clock";
import { choice, flag } from "@/server/platform/layouts/fields/choices";
import { percent } from "@/server/platform/layouts/fields/numbers";
import { optional, required } from "@/server/platform/layouts/layout";
import { found } from "@/server/platform/refusals";
import { fixedBy, shown } from "@/server/platform/tables/columns";
import { editsInput } from "@/server/platform/tables/edits";
import { reference } from "@/server/platform/tables/references";
import type { Screen } from "@/server/platform/tables/screen";
import { Sheet } from "@/server/platform/tables/sheet";
import { model } from "@/server/platform/tables/store";
import { type Draft, defineTable, type Table } from "@/server/platform/tables/table";
import { ACTIVITY_CODE } from "@/server/tables/salary-tables";
import { scaled } from "./fields";
import { announcingSupervisors } from "./handovers";
import { loadPositions } from "./load-positions";
import { OCCUPANT_TERMS, POSITION_COLUMNS } from "./position-columns";
import { amountsOf, isPrimary, positionFaults, whyNotChargeable, whyNotWhole } from "./rules";
import type { Funding, Position } from "./stores";

/** With no id, a new position is offered. */
export const positionInput = z.object({ frequency: z.enum(FREQUENCIES), id: z.uuid().optional() });
export const positionEditsInput = positionInput.extend({ edits: editsInput });

const PAY_DATA = { view: "pay.view", edit: "pay.edit", within: ["frequency"] } as const;

function positionTable(id: string): Table<Position> {
  return defineTable({
    ...PAY_DATA,
    name: "position",
    title: "Position",
    noun: "position",
    about: "A post that the district has authorized.",
    store: announcingSupervisors(model("Position", { only: { id } })),
    key: [],
    describedBy: ["number", "billet"],
    columns: POSITION_COLUMNS,
    check: positionFaults,
    review: reviewPosition,
    annotate:
      () =>
      ({ employeeId }) => ({
        fixed: {
          ...(!employeeId &&
            fixedBy("Nobody is in this position. Fill it first.", ...namesOf(OCCUPANT_TERMS))),
          ...fixedBy("Fill or vacate the position to change this.", "employeeId"),
          ...fixedBy("Pecan keeps this date.", "updatedOn"),
        },
      }),
  });
}

async function reviewPosition({
  scope,
  edited: [position],
  typed,
  fault,
}: Draft<Position>): Promise<void> {
  if (!position) return;
  const { id, frequency, number, billet, type, employeeId, calendarCode, extraDutyCode } = position;
  const { db } = scope;
  const where = formatFrequency(frequency);
  if (
    await db.position.findFirst({ where: { frequency, number, billet, type, id: { not: id } } })
  ) {
    fault(position, "billet", `${where} already has this position. Give this one another billet.`);
  }
  if (isPrimary(position)) {
    const theirs = Prisma.sql`"employeeId" = ${employeeId}::uuid AND id <> ${id}::uuid`;
    const other = (await loadPositions(scope, frequency, theirs)).find(isPrimary);
    if (other)
      fault(
        position,
        "primary",
        `${positionLabel(other)} is their primary position. Unmark that first.`,
      );
  }
  const coded = (code: string) => ({ where: { frequency, code } });
  if (
    calendarCode &&
    typed(position).calendarCode &&
    !(await db.workCalendar.findFirst(coded(calendarCode)))
  ) {
    fault(
      position,
      "calendarCode",
      `${where} has no such calendar. Enter a code from Workday calendars.`,
    );
  }
  if (
    extraDutyCode &&
    typed(position).extraDutyCode &&
    !(await db.extraDutyCode.findFirst(coded(extraDutyCode)))
  ) {
    fault(
      position,
      "extraDutyCode",
      `${where} has no such duty. Enter a code from Extra duty codes.`,
    );
  }
}

function fundingTable(positionId: string): Table<Funding> {
  return defineTable({
    ...PAY_DATA,
    name: "funding",
    title: "Funding",
    noun: "account",
    about: "The accounts that a position is charged to.",
    store: model("PositionDistribution", { only: { positionId } }),
    key: ["accountId"],
    rows: "repeating",
    columns: {
      accountId: required("Account", reference(accounts, { activeOnly: true })),
      percent: optional("Percent", scaled(percent(5), 5), {
        help: "A row left blank takes what is left.",
      }),
      bears: shown("Amount", "number"),
      type: optional(
        "Type",
        choice({ ...EXTRA_DUTY_TYPES, G: { code: "G", label: "Standard pay" } }),
      ),
      activityCode: ACTIVITY_CODE,
      expense373: optional("Expense 373", flag()),
      employerContribution: optional("Bears benefits", flag()),
    },
  });
}

/** A position and its accounts, which are saved together. */
export async function openPosition(
  scope: Scope,
  { frequency, id: given }: z.output<typeof positionInput>,
): Promise<Screen & { id: string }> {
  const id = given ?? newId();
  const today = localTime(scope.district).date;
  const form = await Sheet.open(scope, positionTable(id), { frequency });
  const funding = await Sheet.open(scope, fundingTable(id), { frequency });
  const position = given
    ? found(form.rows[0], "position")
    : form.add({ type: "regular", billet: "00001", enteredOn: today });
  funding.annotate = async () => {
    const amounts = new Map(
      amountsOf(position, funding.rows).map(({ item, amount }) => [item, amount]),
    );
    return (row) => ({ cells: { bears: formatAmount(amounts.get(row) ?? 0) } });
  };

  return {
    id,
    sheets: [form, funding],
    async fill() {
      const was = form.before(position);
      const isRefunded = funding.edited.length + funding.removed.length > 0;
      await fillFunding(funding, position);
      if (!isRefunded && isDeepStrictEqual(was, position)) return;
      Object.assign(position, { updatedOn: today, movedOn: null });
      if (!isRefunded && was && costOf(was).eq(costOf(position))) return;
      for (const { item, amount } of amountsOf(position, funding.rows))
        item.amount = amount.toFixed(2);
    },
    review() {
      for (const row of funding.edited) {
        const why = whyNotChargeable(funding.cells.codeOf(row.accountId));
        if (why) funding.fault(row, "accountId", why);
        if (!Number(row.percent))
          funding.fault(
            row,
            "percent",
            "This account would bear nothing. Give it a share, or delete it.",
          );
      }
      const last = funding.edited.at(-1) ?? funding.rows.at(-1);
      const why = last && whyNotWhole(sumBy(funding.rows, (row) => row.percent));
      if (why) funding.fault(last, "percent", why);
    },
  };
}

/** A new row takes the next number, its position's codes, and what the others leave. */
async function fillFunding(
  { scope, rows, edited, removed, before, entered }: Sheet<Funding>,
  position: Position,
): Promise<void> {
  const { frequency, jobCodeId, extraDutyCode } = position;
  const jobCode = jobCodeId ? await scope.db.jobCode.findFirst({ where: { id: jobCodeId } }) : null;
  const duty = extraDutyCode
    ? await scope.db.extraDutyCode.findFirst({ where: { frequency, code: extraDutyCode } })
    : null;
  for (const row of edited) {
    row.percent ??= atLeastZero(
      sumBy(rows, (one) => one.percent ?? 0)
        .negated()
        .plus(100),
    ).toFixed(5);
    if (before(row)) continue;
    row.sequence = Math.max(0, ...[...rows, ...removed].map(({ sequence }) => sequence ?? 0)) + 1;
    row.jobCode = jobCode?.code ?? null;
    row.extraDutyCode = extraDutyCode;
    if (!duty || position.type !== "supplement") continue;
    if (!entered(row, "type")) row.type = duty.type;
    if (!entered(row, "activityCode")) row.activityCode = duty.activityCode;
    if (!entered(row, "expense373")) row.expense373 = duty.expense373;
    if (!entered(row, "employerContribution")) row.employerContribution = duty.type === "G";
  }
}
