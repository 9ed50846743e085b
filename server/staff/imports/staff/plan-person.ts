import { groupBy, indexBy } from "@/engine/collections";
import { newId, type Row } from "@/server/platform/database/rows";
import { quoted } from "@/server/platform/layouts/fields/field";
import { comparable, employeeLabel, sortName } from "@/server/staff/names";
import type { Cells, Key, Roster } from "./roster";

type Employee = Row<"Employee">;

/** Plans each person of a file in turn. Null where the row cannot be told to be whom it claims. */
export function personPlanner(roster: Roster): (cells: Cells) => Employee | null {
  const { vault } = roster.scope;
  const bySsn = indexBy(roster.employees, (employee) => employee.ssnHash);
  const byName = groupBy(roster.employees, (employee) => comparable(sortName(employee)));

  return (cells) => {
    const number = cells.first.employeeNumber;
    const stored = roster.employeeByNumber.get(number);
    const ssn = cells.get("ssn");
    const ssnHash = vault.hash(ssn);
    const employee: Employee = {
      ...(stored ?? roster.blank.Employee),
      id: stored?.id ?? newId(),
      number,
      lastName: cells.get("lastName"),
      firstName: cells.get("firstName"),
      middleName: cells.or("middleName", stored?.middleName),
      ssnSealed: stored?.ssnHash === ssnHash ? stored.ssnSealed : vault.seal(ssn),
      ssnHash,
      birthDate: cells.or("birthDate", stored?.birthDate),
      hireDate: cells.or("hireDate", stored?.hireDate),
      sex: cells.or("sex", stored?.sex),
      address: cells.or("address", stored?.address),
      city: cells.or("city", stored?.city),
      state: cells.or("state", stored?.state),
      zip: cells.or("zip", stored?.zip),
      email: cells.or("email", stored?.email),
      trsBeginDate: cells.or("trsBeginDate", stored?.trsBeginDate),
      ersRetiree: cells.or("ersRetiree", stored?.ersRetiree) ?? false,
    };

    const namesakes = byName.get(comparable(sortName(employee))) ?? [];
    const mistake = mistakenIdentity(employee, stored, bySsn.get(ssnHash), namesakes);
    if (mistake) {
      roster.problem(cells.row, ...mistake);
      return null;
    }
    bySsn.set(ssnHash, employee);
    return roster.plan.put("Employee", employeeLabel(employee), stored, employee);
  };
}

/** One of first name, last name and SSN may be corrected at a time. More is another person. */
function mistakenIdentity(
  given: Employee,
  stored: Employee | undefined,
  ssnHolder: Employee | undefined,
  namesakes: Employee[],
): [Key, string] | null {
  if (stored) {
    const differences = [
      comparable(stored.lastName) !== comparable(given.lastName),
      comparable(stored.firstName) !== comparable(given.firstName),
      stored.ssnHash !== given.ssnHash,
    ].filter(Boolean).length;
    const isAnothersName = namesakes.length > 0 && !namesakes.includes(stored);
    if (differences > 1 || isAnothersName) {
      return [
        "employeeNumber",
        `${stored.number} is ${sortName(stored)}, and this row is for ${quoted(sortName(given), "someone else")}. Correct the number, the name or the SSN.`,
      ];
    }
  }
  if (ssnHolder && ssnHolder.id !== given.id) {
    return ["ssn", `This SSN is that of ${employeeLabel(ssnHolder)}. Correct it, or the number.`];
  }
  return null;
}
