import type { Scope } from "./scope";

/** Whatever in the database would let one district, or one frequency, see another's rows. */
export async function isolationBreaches({ db }: Pick<Scope, "db">): Promise<string[]> {
  const rows = await db.$queryRaw<{ breach: string }[]>`
    WITH tables AS (
      SELECT relname, relrowsecurity AND relforcerowsecurity AS forced,
        ARRAY(SELECT polname::text FROM pg_policy WHERE polrelid = c.oid) AS policies,
        ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = c.oid) AS columns
      FROM pg_class c
      WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p')
        AND relname <> '_prisma_migrations')
    SELECT format('The table %s is not confined to its district.', relname) AS breach
    FROM tables WHERE NOT (forced AND 'district' = ANY (policies))
    UNION ALL
    SELECT format('The table %s is not confined to the granted frequencies.', relname)
    FROM tables WHERE columns && '{frequency,frequencies}' AND NOT 'frequency' = ANY (policies)
    UNION ALL
    SELECT format('The database role %s bypasses row-level security.', rolname)
    FROM pg_roles WHERE rolname = current_user AND (rolsuper OR rolbypassrls)`;
  return rows.map(({ breach }) => breach);
}
