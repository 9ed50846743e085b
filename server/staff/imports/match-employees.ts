import { groupBy, indexBy } from "@/engine/collections";
import { CURRENT_FREQUENCIES, formatFrequency } from "@/engine/frequency";
import type { Plan } from "@/server/platform/change-sets/plan";
import { type Scope, withAllFrequencies } from "@/server/platform/database/scope";
import { quoted } from "@/server/platform/layouts/fields/field";
import type { LayoutRow } from "@/server/platform/layouts/read-layout";
import { comparable, sortName } from "@/server/staff/names";
import type { Whose } from "./whose-columns";

interface Employee {
  id: string;
  number: string;
  lastName: string;
  firstName: string;
}

export interface MatchedRow<Values> extends LayoutRow<Values> {
  employee: Employee;
  frequency: string;
}

/** Finds each row's employee and pay record. A row that has none becomes a problem. */
export async function matchEmployees<Values extends Whose>(
  scope: Scope,
  rows: readonly LayoutRow<Values>[],
  plan: Plan,
): Promise<MatchedRow<Values>[]> {
  const employees = indexBy(
    await scope.db.employee.findMany({
      select: { id: true, number: true, lastName: true, firstName: true },
    }),
    (employee) => employee.number,
  );
  // All of them, or a row meant for an ungranted frequency would land in a granted one.
  const records = groupBy(
    await withAllFrequencies(scope, ({ db }) =>
      db.payRecord.findMany({
        where: { frequency: { in: [...CURRENT_FREQUENCIES] } },
        select: { employeeId: true, frequency: true },
      }),
    ),
    (record) => record.employeeId,
  );

  return rows.flatMap(({ row, values }) => {
    const refuse = (column: string, message: string) => {
      plan.problems.push({ row, column, message });
      return [];
    };
    const employee = employees.get(values.employeeNumber);
    if (!employee) {
      const message = `No employee has the number ${values.employeeNumber}. Correct it, or import the staff first.`;
      return refuse("Emp Nbr", message);
    }
    if (!namesAgree(values, employee)) {
      const given = [values.lastName, values.firstName].filter(Boolean).join(", ");
      const message = `${employee.number} is ${sortName(employee)}, and this row is for ${quoted(given, "someone else")}. Correct the number or the name.`;
      return refuse("Emp Nbr", message);
    }
    const paidIn = (records.get(employee.id) ?? []).map((record) => record.frequency);
    if (!values.frequency && paidIn.length > 1) {
      return refuse(
        "Pay Freq",
        `${sortName(employee)} has several pay records. Enter the frequency.`,
      );
    }
    const frequency = values.frequency ?? paidIn[0];
    const granted = scope.actor.frequencies.some((one) => one === frequency);
    if (frequency && granted && paidIn.includes(frequency)) {
      return [{ row, values, employee, frequency }];
    }
    const where = frequency && granted ? formatFrequency(frequency) : "a frequency granted to you";
    const message = `${sortName(employee)} has no pay record in ${where}. Correct the frequency, or import the job first.`;
    return refuse("Pay Freq", message);
  });
}

function namesAgree({ lastName, firstName }: Whose, employee: Employee): boolean {
  const agrees = (given: string | null, stored: string) =>
    given === null || comparable(given) === comparable(stored);
  return agrees(lastName, employee.lastName) && agrees(firstName, employee.firstName);
}
