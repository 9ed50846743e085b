import { v7 } from "uuid";
import { chunksOf } from "@/engine/collections";
import { columnsOf } from "./catalog";
import { Prisma } from "./generated/client";

type Database = Prisma.TransactionClient;

export type Table = Prisma.ModelName;

type Scalars<Name extends Table> = Prisma.TypeMap["model"][Name]["payload"]["scalars"];
type Plain<Value> = Value extends Prisma.Decimal | Date ? string : Value;

/** A row as plain JSON: decimals and dates are text, and the district is implied. */
export type Row<Name extends Table> = {
  [Column in Exclude<
    keyof Scalars<Name>,
    "districtId"
  >]: Prisma.JsonValue extends Scalars<Name>[Column] ? unknown : Plain<Scalars<Name>[Column]>;
};

export type AnyRow = Record<string, unknown>;

/** Ids sort by time, so that new rows land together in an index. */
export function newId(): string {
  return v7();
}

const ROWS_A_STATEMENT = 10_000;
const ROWS_THAT_CHANGE_PLANS = 200;

/** For table and column names, which come from the code and never from a user. */
export function named(...names: string[]): Prisma.Sql {
  return Prisma.raw(names.map((name) => `"${name}"`).join(", "));
}

/** Rows sent as one JSON parameter, typed by the table itself. */
function given(table: Table, rows: readonly AnyRow[]): Prisma.Sql {
  return Prisma.sql`json_populate_recordset(NULL::${named(table)}, ${JSON.stringify(rows)}::text::json)`;
}

/** Bulk writes bypass Prisma's `createMany`, which takes thirty times as long. */
export async function insertRows<Name extends Table>(
  db: Database,
  table: Name,
  rows: readonly Row<Name>[] | readonly AnyRow[],
): Promise<void> {
  for (const chunk of chunksOf<AnyRow>(rows, ROWS_A_STATEMENT)) {
    const columns = named(...Object.keys(chunk[0] ?? {}));
    await db.$executeRaw`
      INSERT INTO ${named(table)} (${columns}) SELECT ${columns} FROM ${given(table, chunk)}`;
    if (chunk.length < ROWS_THAT_CHANGE_PLANS) continue;
    await db.$executeRaw`SELECT analyze_if_grown(quote_ident(${table})::regclass)`;
  }
}

export async function updateRows(db: Database, table: Table, rows: AnyRow[]): Promise<void> {
  const columns = Object.keys(rows[0] ?? {}).filter((column) => column !== "id");
  const values = Prisma.raw(columns.map((column) => `given."${column}"`).join(", "));
  await db.$executeRaw`
    UPDATE ${named(table)} stored SET (${named(...columns)}) = ROW(${values})
    FROM ${given(table, rows)} given WHERE stored.id = given.id`;
}

export async function deleteRows(db: Database, table: Table, rows: AnyRow[]): Promise<void> {
  await db.$executeRaw`
    DELETE FROM ${named(table)} WHERE id IN (SELECT id FROM ${given(table, rows)})`;
}

/** Locks these rows, and returns the ids of those that are stored exactly as given. */
export async function lockUnchanged(
  db: Database,
  table: Table,
  rows: AnyRow[],
): Promise<Set<string>> {
  const valuesOf = (alias: string) =>
    Prisma.raw(
      Object.keys(rows[0] ?? {})
        .map((column) => `${alias}."${column}"`)
        .join(", "),
    );
  const same = await db.$queryRaw<{ id: string }[]>`
    SELECT stored.id FROM ${named(table)} stored JOIN ${given(table, rows)} given USING (id)
    WHERE ROW(${valuesOf("stored")}) IS NOT DISTINCT FROM ROW(${valuesOf("given")})
    FOR UPDATE OF stored`;
  return new Set(same.map(({ id }) => id));
}

/** Reads many rows in one query. Numbers with decimals come as text, never through a float. */
export function selectRows<Name extends Table>(
  db: Database,
  table: Name,
  where: Prisma.Sql = Prisma.sql`true`,
): Promise<Row<Name>[]> {
  return select(db, table, where, () => true);
}

/** As `selectRows`, for a wide table of which little is needed. */
export function selectColumns<Name extends Table, Key extends keyof Row<Name>>(
  db: Database,
  table: Name,
  keys: readonly Key[],
  where: Prisma.Sql = Prisma.sql`true`,
): Promise<Pick<Row<Name>, Key>[]> {
  return select(db, table, where, (name) => keys.some((key) => key === name));
}

async function select<Found>(
  db: Database,
  table: Table,
  where: Prisma.Sql,
  isWanted: (column: string) => boolean,
): Promise<Found[]> {
  const columns = (await columnsOf(db, table)).filter(({ name }) => isWanted(name));
  const list = Prisma.raw(columns.map(({ selection }) => selection).join(", "));
  const [result] = await db.$queryRaw<{ rows: string | null }[]>`
    SELECT json_agg(found)::text AS rows
    FROM (SELECT ${list} FROM ${named(table)} WHERE ${where}) found`;
  return JSON.parse(result?.rows ?? "[]");
}

/** A row of the schema's defaults. A column with none is null until the caller fills it in. */
export async function blankRow<Name extends Table>(db: Database, table: Name): Promise<Row<Name>> {
  const list = (await columnsOf(db, table)).map(({ fallback }) => fallback).join(", ");
  const [result] = await db.$queryRaw<{ row: string }[]>`
    SELECT row_to_json(blank)::text AS row FROM (SELECT ${Prisma.raw(list)}) blank`;
  return JSON.parse(result?.row ?? "{}");
}

/** The condition for `selectRows` that a column is one of these ids. */
export function among(column: string, ids: readonly string[]): Prisma.Sql {
  return Prisma.sql`${named(column)} = ANY (${`{${ids.join()}}`}::uuid[])`;
}
