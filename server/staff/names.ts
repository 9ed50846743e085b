import anyAscii from "any-ascii";
import { Prisma } from "@/server/platform/database/generated/client";
import { simplified } from "@/server/platform/layouts/fields/field";

interface Named {
  lastName: string;
  firstName: string;
}

/** `O'Neil-Ray, Linh`. */
export function sortName({ lastName, firstName }: Named): string {
  return `${lastName}, ${firstName}`;
}

/** `000007 O'Neil-Ray, Linh`. */
export function employeeLabel(employee: Named & { number: string }): string {
  return `${employee.number} ${sortName(employee)}`;
}

/** A name without what two systems may disagree on: case, accents, spaces and punctuation. */
export function comparable(name: string): string {
  return simplified(anyAscii(name));
}

/** The condition that each word of a search is somewhere in `text`, accents and case aside. */
export function matchesWords(text: Prisma.Sql, search: string): Prisma.Sql {
  const words = search.split(" ").filter(Boolean).slice(0, 6);
  const tests = words.map(
    (word) => Prisma.sql`strpos(search_text(${text}), search_text(${word})) > 0`,
  );
  return tests.length > 0 ? Prisma.join(tests, " AND ") : Prisma.sql`true`;
}
