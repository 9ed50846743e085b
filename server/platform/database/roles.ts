import type { Client } from "pg";
import { Refusal } from "@/engine/refusal";

// An outside database comes with roles that someone else set up. These say what is amiss with them.

interface Rights {
  name: string;
  mayCreateTables: boolean;
  mayCreateRoles: boolean;
  /** Null while there is no role pecan_app. */
  mayActAsApp: boolean | null;
}

async function rightsOf(client: Client): Promise<Rights> {
  const { rows } = await client.query<Rights>(`
    SELECT quote_ident(rolname) AS name, rolsuper OR rolcreaterole AS "mayCreateRoles",
      has_database_privilege(current_database(), 'CREATE') AND has_schema_privilege('public', 'CREATE')
        AS "mayCreateTables",
      pg_has_role(to_regrole('pecan_app'), 'SET') AS "mayActAsApp"
    FROM pg_roles WHERE rolname = current_user`);
  if (!rows[0]) throw new Error("PostgreSQL does not know its current user.");
  return rows[0];
}

/** Asked before migrating, because a migration that has failed blocks every later try. */
export async function refuseUnlessOwner(client: Client): Promise<void> {
  const { name, mayCreateTables, mayCreateRoles, mayActAsApp } = await rightsOf(client);
  // A table's owner can lift its row-level security, so the app's role must own none.
  if (name === "pecan_app" || !mayCreateTables) {
    throw new Refusal(
      `The role ${name} may not migrate the database. Set DATABASE_OWNER_URL to the role that ` +
        "owns it, which must not be pecan_app.",
    );
  }
  if (mayActAsApp === null && !mayCreateRoles) {
    throw new Refusal(
      `The role pecan_app is missing, and ${name} may not create it. Have an administrator run: ` +
        "CREATE ROLE pecan_app LOGIN PASSWORD '…'",
    );
  }
}

export async function refuseUnlessApp(client: Client): Promise<void> {
  const { name, mayActAsApp } = await rightsOf(client);
  if (mayActAsApp === false) {
    throw new Refusal(
      `The role ${name} may not act as pecan_app. Set DATABASE_URL to sign in as pecan_app, or ` +
        `have an administrator run: GRANT pecan_app TO ${name}`,
    );
  }
}
