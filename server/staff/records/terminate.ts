import {
  type CalendarDate,
  formatDate,
  fromUtcMidnight,
  toUtcMidnight,
} from "@/engine/calendar-date";
import { formatFrequency, frequencyOf, isNextYear } from "@/engine/frequency";
import { formatMoney } from "@/engine/money";
import { EMPLOYEE_STATUSES, isTerminated } from "@/engine/staff/employment-codes";
import { can } from "@/server/platform/access/actor";
import { Plan } from "@/server/platform/change-sets/plan";
import type { Row } from "@/server/platform/database/rows";
import { among, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { choice, flag, option } from "@/server/platform/layouts/fields/choices";
import { date } from "@/server/platform/layouts/fields/dates";
import { optional, required } from "@/server/platform/layouts/layout";
import type { Place } from "@/server/platform/place";
import { found } from "@/server/platform/refusals";
import { passing, section } from "@/server/platform/tables/columns";
import { reference } from "@/server/platform/tables/references";
import { type Screen, savePlan } from "@/server/platform/tables/screen";
import { Sheet } from "@/server/platform/tables/sheet";
import { model } from "@/server/platform/tables/store";
import { defineTable, type Table } from "@/server/platform/tables/table";
import { terminationReasons } from "@/server/tables/personnel-codes";
import { PERSONAL } from "./kinds";

type Employee = Row<"Employee">;

const { resigned, retired, other } = EMPLOYEE_STATUSES;
const ENDINGS = { resigned, retired, other };

const termination: Table<Employee> = defineTable({
  ...PERSONAL,
  name: "termination",
  title: "Termination",
  noun: "termination",
  about: "When and why someone leaves.",
  store: model("Employee"),
  key: [],
  columns: {
    terminationDate: required("Last day", date()),
    status: required("Employee status", choice(ENDINGS)),
    terminationReasonId: optional("Reason", reference(terminationReasons)),
    eligibleForRehire: optional("Eligible for rehire", flag()),
    extractForTsds: optional("Report to TSDS regardless", flag(), {
      help: "As for an abandoned job.",
    }),
  },
  *check({ terminationDate, hireDate, rehireDate }) {
    const began = rehireDate ?? hireDate;
    if (began && terminationDate && terminationDate < began) {
      yield ["terminationDate", `They began on ${formatDate(began)}. Enter a date from then on.`];
    }
  },
});

const withFinalPay: Table<Employee> = {
  ...termination,
  columns: {
    ...termination.columns,
    ...section("Final pay", {
      finalPay: passing(
        optional(
          "What is left to pay",
          option({
            payoff: "Pay off with the last period",
            schedule: "Keep paying on schedule",
            stop: "Stop all pay now",
          }),
        ),
      ),
      earnedInFull: passing(
        optional("The contract's total is what they earned", flag(), {
          help: "Needed only if they leave before the contract ends.",
        }),
      ),
    }),
  },
};

/** Someone who may not edit pay records the termination, and payroll opens it again for the pay. */
export async function openTermination(scope: Scope, place: Place): Promise<Screen> {
  const settlesPay = can(scope, "pay.edit");
  const sheet = await Sheet.open(scope, settlesPay ? withFinalPay : termination, place);
  const person = found(sheet.rows[0], "employee");
  if (!isTerminated(person))
    Object.assign(person, { terminationDate: null, terminationReasonId: null });
  if (!(`${person.status}` in ENDINGS)) person.status = null;
  sheet.touch(person);

  const plan = new Plan();
  return {
    sheets: [sheet],
    async review() {
      const lastDay = found(person.terminationDate, "date");
      for (const role of await selectRows(
        scope.db,
        "AuxiliaryRole",
        among("employeeId", [person.id]),
      )) {
        if (role.endDate === null)
          plan.put("AuxiliaryRole", "A role", role, endedBy(role, lastDay));
      }
      if (settlesPay) await planFinalPay(sheet, person, lastDay, plan);
    },
    saved: () => savePlan(scope, plan, [model("AuxiliaryRole"), model("PayRecord"), model("Job")]),
  };
}

/** What had not begun by the last day keeps its dates. */
function endedBy<Span extends Record<"beginDate" | "endDate", string | null>>(
  span: Span,
  lastDay: CalendarDate,
): Span {
  const runsOn =
    (span.beginDate ?? "") <= lastDay && (span.endDate === null || span.endDate > lastDay);
  return runsOn ? { ...span, endDate: lastDay } : span;
}

async function planFinalPay(
  sheet: Sheet<Employee>,
  person: Employee,
  lastDay: CalendarDate,
  plan: Plan,
): Promise<void> {
  const { db } = sheet.scope;
  const { finalPay, earnedInFull } = sheet.typed(person);
  const refuse = (message: string) => sheet.fault(person, "finalPay", message);
  if (!finalPay) return refuse("This is required. Choose what becomes of their pay.");

  const theirs = among("employeeId", [person.id]);
  const isPaidOn = (frequency: string) =>
    finalPay !== "stop" && !isNextYear(frequencyOf(frequency));
  for (const record of await selectRows(db, "PayRecord", theirs)) {
    if (!isPaidOn(record.frequency))
      plan.put("PayRecord", "Pay info", record, { ...record, active: false });
  }
  const owed = (await selectRows(db, "Contract", theirs)).filter(
    ({ ended, balance }) => !ended && Number(balance) > 0,
  );
  for (const job of await selectRows(db, "Job", theirs)) {
    // The dates of a stopped job stay, as they are what its pay will be worked out from.
    if (!isPaidOn(job.frequency)) continue;
    const contract = owed.find(({ jobId }) => jobId === job.id);
    if (contract && job.endDate && job.endDate > lastDay && !earnedInFull) {
      refuse(
        `Their contract of ${formatMoney(contract.total)} runs to ${formatDate(job.endDate)}, so it would pay for days not worked. On the Jobs tab, end it on their last day and lower its total. Or stop all pay for now.`,
      );
    }
    const ended = endedBy(job, lastDay);
    if (finalPay !== "payoff") {
      plan.put("Job", "A job", job, ended);
      continue;
    }
    const last = await db.payDate.findFirst({
      where: {
        frequency: job.frequency,
        periodEnd: { gte: toUtcMidnight(lastDay) },
        runs: { none: { status: "posted" } },
      },
      orderBy: { payDate: "asc" },
    });
    if (last)
      plan.put("Job", "A job", job, { ...ended, payoffDate: fromUtcMidnight(last.payDate) });
    else
      refuse(
        `${formatFrequency(job.frequency)} has no open pay date for their last day. Add one to Pay dates.`,
      );
  }
}
