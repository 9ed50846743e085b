import { type Client, escapeLiteral } from "pg";
import type { Secrets } from "./secrets";

export const host = "127.0.0.1";
export const ownerRole = "pecan_owner";
export const appRole = "pecan_app";
const database = "pecan";

/** The SSL mode is spelled out, so that a PGSSLMODE meant for another server does not apply. */
export function connectionUrl(
  role: string,
  password: string,
  port: number,
  name: string = database,
): string {
  return `postgresql://${role}:${password}@${host}:${port}/${name}?sslmode=disable`;
}

/** Asked at every open, which finishes a first start that was interrupted. */
export async function ensureDatabase(owner: Client, secrets: Secrets): Promise<void> {
  const roles = await owner.query("SELECT FROM pg_roles WHERE rolname = $1", [appRole]);
  if (roles.rowCount === 0) {
    const password = escapeLiteral(secrets.appPassword);
    await owner.query(`CREATE ROLE ${appRole} LOGIN NOSUPERUSER NOBYPASSRLS PASSWORD ${password}`);
  }
  const databases = await owner.query("SELECT FROM pg_database WHERE datname = $1", [database]);
  if (databases.rowCount === 0) await owner.query(`CREATE DATABASE ${database} OWNER ${ownerRole}`);
}
