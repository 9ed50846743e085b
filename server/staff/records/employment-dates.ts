import { toUtcMidnight } from "@/engine/calendar-date";
import { isTerminated } from "@/engine/staff/employment-codes";
import type { Row } from "@/server/platform/database/rows";
import { withAllFrequencies } from "@/server/platform/database/scope";
import { inOrder } from "@/server/platform/tables/columns";
import type { Draft, Fault } from "@/server/platform/tables/table";

type Employee = Row<"Employee">;

export function* checkDates(person: Employee): Iterable<Fault> {
  const { hireDate, rehireDate, terminationDate, birthDate } = person;
  if (!hireDate && !rehireDate)
    yield ["hireDate", "This is required. Enter a date such as 12/18/2026."];
  if (hireDate && birthDate && hireDate <= birthDate)
    yield ["hireDate", "This is not after their birth date. Check the year."];
  for (const key of ["terminationDate", "rehireDate"] as const) {
    const day = person[key];
    if (day && hireDate && day < hireDate)
      yield [key, "This is before the hire date. Correct one of them."];
  }
  if (person.terminationReasonId && !terminationDate) {
    yield ["terminationDate", "There is a reason but no date. Enter it, or clear the reason."];
  }
  yield* inOrder(person, "extendedLeaveBegin", "extendedLeaveEnd");
  yield* inOrder(person, "paraBeginDate", "paraEndDate");
}

/** Someone who comes back is held to what a new hire is. */
export function* checkReturn(person: Employee, before: Employee): Iterable<Fault> {
  const { rehireDate, terminationDate: lastDay, registryCheckedOn: checked } = person;
  if (!isTerminated(before) || !lastDay || !rehireDate || rehireDate === before.rehireDate) return;
  if (rehireDate <= lastDay) {
    yield ["rehireDate", "This is not after the termination date. Correct one of them."];
    return;
  }
  if (!person.eligibleForRehire) {
    yield ["eligibleForRehire", "They are marked as not eligible. Mark this if that has changed."];
  }
  if (person.status === "resigned") yield ["status", "Choose the status that they return with."];
  if (!checked || (checked === before.registryCheckedOn && checked < lastDay)) {
    yield ["registryCheckedOn", "Check the registry again for a rehire, and enter that day."];
  }
}

/** Taking a termination back must not leave its payoff to pay a year's salary at once. */
export async function reviewWithdrawal(
  { scope, before, fault }: Draft<Employee>,
  person: Employee,
): Promise<void> {
  const lastDay = before(person)?.terminationDate;
  if (!lastDay || person.terminationDate) return;
  const job = { endDate: toUtcMidnight(lastDay), payoffDate: { not: null } };
  const where = { employeeId: person.id, ended: false, balance: { gt: 0 }, job };
  if (!(await withAllFrequencies(scope, ({ db }) => db.contract.findFirst({ where })))) return;
  fault(
    person,
    "terminationDate",
    "Their contract is set to be paid off. The payroll office must first clear the payoff date, and correct the end date, on the Jobs tab.",
  );
}
