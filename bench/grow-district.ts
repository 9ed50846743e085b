import { FIRST_NAMES, LAST_NAMES } from "@/server/demo/catalog";
import { employeeNumberAt } from "@/server/demo/people";
import { columnsOf } from "@/server/platform/database/catalog";
import { Prisma } from "@/server/platform/database/generated/client";
import { named, type Table } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";

type Changes = Record<string, Prisma.Sql>;

const { sql } = Prisma;

/** Parents first. */
const RECORDS: Table[] = [
  "PayRecord",
  "Job",
  "Contract",
  "ExtraDuty",
  "Distribution",
  "Deduction",
  "BankAccount",
  "LeaveBalance",
  "LeaveEntry",
];

/** The columns whose ids are a person's own, and so differ in each copy of them. */
const OWN_IDS = ["id", "employeeId", "jobId", "paycheckId", "sourceId", "subjectId"];

/**
 * Copies a demo district's people under new names and numbers until it has `size`, with their
 * records, paychecks and audit entries. It takes a statement a table, where importing takes minutes.
 * The result is fit only to be read: its audit chain does not hold, and nobody's SSN is their own.
 */
export async function growDistrict(scope: Scope, size: number): Promise<void> {
  const { db } = scope;
  await db.$executeRaw`
    CREATE TEMPORARY TABLE copies ON COMMIT DROP AS
    SELECT n, id AS original
    FROM (SELECT id, row_number() OVER (ORDER BY number) - 1 AS place, count(*) OVER () AS people
      FROM "Employee") e, generate_series(people + place, ${size - 1}::integer, people) n`;
  await db.$executeRaw`ANALYZE copies`;

  await copy(scope, "Employee", sql`t.id`, {
    number: sql`(${Number(employeeNumberAt(0))}::integer + n)::text`,
    firstName: anyOf(Object.values(FIRST_NAMES).flat()),
    lastName: anyOf(LAST_NAMES),
    ssnHash: sql`n::text`,
  });
  for (const table of RECORDS) await copy(scope, table, sql`t."employeeId"`);
  await copyPaychecks(scope);
  await copyAuditEntries(scope);
}

function anyOf(names: readonly string[]): Prisma.Sql {
  return sql`(${names}::text[])[1 + abs(hashint8(n) % ${names.length}::integer)]`;
}

/** A posted run takes no more paychecks, so the copies have runs of their own. */
async function copyPaychecks(scope: Scope): Promise<void> {
  const { db } = scope;
  const runOfCopies = (id: Prisma.Sql) => sql`overlay(${id}::text PLACING 'ffffffff' FROM 1)::uuid`;
  await db.$executeRaw`
    INSERT INTO "PayRun" (id, frequency, kind)
    SELECT ${runOfCopies(sql`id`)}, frequency, 'opening' FROM "PayRun"`;
  await copy(scope, "Paycheck", sql`t."employeeId"`, { runId: runOfCopies(sql`t."runId"`) });
  const payee = sql`(SELECT "employeeId" FROM "Paycheck" WHERE id = t."paycheckId")`;
  await copy(scope, "PaycheckLine", payee);
  await db.payRun.updateMany({ where: { status: "draft" }, data: { status: "posted" } });
}

/** All in the newest link, as one large import would leave them. */
async function copyAuditEntries(scope: Scope): Promise<void> {
  const sequence = (await scope.db.auditLink.count()) + 1;
  await scope.db.auditLink.create({
    data: { sequence, at: new Date(), actorName: scope.actor.name, hash: "" },
  });
  await copy(scope, "AuditEntry", sql`t."employeeId"`, {
    sequence: sql`${sequence}::integer`,
    position: sql`row_number() OVER ()`,
  });
}

/** Adds each row `t` again for every copy `n` of the employee whose it is. */
async function copy(
  { db }: Scope,
  table: Table,
  whose: Prisma.Sql,
  changes: Changes = {},
): Promise<void> {
  const columns = (await columnsOf(db, table)).map(({ name }) => name);
  const values = columns.map((column) => {
    const original = sql`t.${named(column)}`;
    const id = sql`overlay(${original}::text PLACING lpad(to_hex(n), 8, '0') FROM 1)::uuid`;
    return changes[column] ?? (OWN_IDS.includes(column) ? id : original);
  });
  await db.$executeRaw`
    INSERT INTO ${named(table)} (${named(...columns)})
    SELECT ${Prisma.join(values)} FROM ${named(table)} t JOIN copies ON original = ${whose}
    ORDER BY n`;
  await db.$executeRaw`SELECT analyze_if_grown(quote_ident(${table})::regclass)`;
}
