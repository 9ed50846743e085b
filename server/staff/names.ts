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

const MOST_WORDS = 6;
const NUMBER_DIGITS = 6;

/**
 * The starts of words that a search of the directory asks for, the longest first, as it is likely
 * to find the fewest. Digits are a whole employee number, so that 7 finds 000007 and not 000070.
 */
export function searchTerms(search: string): string[] {
  return search
    .split(/[ ,-]/)
    .filter((term) => /[^'’.\p{M}]/u.test(term))
    .slice(0, MOST_WORDS)
    .map((term) => (/^\d+$/.test(term) ? term.padStart(NUMBER_DIGITS, "0") : term))
    .sort((a, b) => b.length - a.length);
}

/** The words of a search that `matchesWords` looks for. */
export function wordsOf(search: string): string[] {
  return search.split(" ").filter(Boolean).slice(0, MOST_WORDS);
}

/** The condition that each word of a search is somewhere in `text`, accents and case aside. */
export function matchesWords(text: Prisma.Sql, search: string): Prisma.Sql {
  const tests = wordsOf(search).map(
    (word) => Prisma.sql`strpos(search_text(${text}), search_text(${word})) > 0`,
  );
  return tests.length > 0 ? Prisma.join(tests, " AND ") : Prisma.sql`true`;
}
