import { Prisma } from "./generated/client";

type Database = Prisma.TransactionClient;

// What the database knows of its own tables, so that the schema says each thing once.

export interface StoredColumn {
  name: string;
  /** The SQL that reads it for JSON, where numbers with decimals are text. */
  selection: string;
  /** The same for its default, which is null if it has none. */
  fallback: string;
}

const columns = new Map<string, StoredColumn[]>();

/** A table's columns, apart from its district. */
export async function columnsOf(db: Database, table: Prisma.ModelName): Promise<StoredColumn[]> {
  const known =
    columns.get(table) ??
    (await db.$queryRaw<StoredColumn[]>`
      SELECT attname::text AS name, format('%I%s', attname, as_text) AS selection,
        format('(%s)::%s%s AS %I', coalesce(pg_get_expr(adbin, adrelid), 'NULL'),
          format_type(atttypid, atttypmod), as_text, attname) AS fallback
      FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum),
        LATERAL (SELECT CASE WHEN atttypid = 'numeric'::regtype THEN '::text' END AS as_text) number
      WHERE attrelid = quote_ident(${table})::regclass AND attnum > 0 AND NOT attisdropped
        AND attname <> 'districtId'
      ORDER BY attnum`);
  columns.set(table, known);
  return known;
}

/** How many rows of each other table refer to this row. */
export async function referencesTo(
  db: Database,
  table: Prisma.ModelName,
  id: string,
): Promise<{ table: string; count: number }[]> {
  const queries = await db.$queryRaw<{ sql: string }[]>`
    SELECT format(
      'SELECT %L::text AS "table", count(*)::integer FROM %s theirs JOIN target ON %s',
      relname, conrelid::regclass, string_agg(pairs, ' OR ')) AS sql
    FROM pg_constraint JOIN pg_class ON pg_class.oid = conrelid, LATERAL (
      SELECT '(' || string_agg(format('theirs.%I = target.%I', a.attname, b.attname), ' AND ') || ')'
        AS pairs
      FROM unnest(conkey, confkey) AS key (theirs, ours)
        JOIN pg_attribute a ON (a.attrelid, a.attnum) = (conrelid, key.theirs)
        JOIN pg_attribute b ON (b.attrelid, b.attnum) = (confrelid, key.ours)) matched
    WHERE contype = 'f' AND confrelid = quote_ident(${table})::regclass AND confdeltype <> 'c'
    GROUP BY relname, conrelid ORDER BY relname`;
  if (queries.length === 0) return [];
  return db.$queryRaw`
    WITH target AS (SELECT * FROM ${Prisma.raw(`"${table}"`)} WHERE id = ${id}::uuid)
    SELECT * FROM (${Prisma.raw(queries.map(({ sql }) => sql).join(" UNION ALL "))}) uses
    WHERE count > 0`;
}
