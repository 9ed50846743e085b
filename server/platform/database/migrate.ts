import { execFile } from "node:child_process";
import { readdir } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { runMigrations } from "bullmq";
import { Client } from "pg";
import { Refusal } from "@/engine/refusal";
import { settings } from "@/server/platform/settings";
import { refuseUnlessApp, refuseUnlessOwner } from "./roles";

/** Brings the database up to date, as its owner. Returns how many migrations that took. */
export async function migrate(root: string, url: string): Promise<number> {
  return connected(url, async (owner) => {
    await refuseUnlessOwner(owner);
    // Two commands may start at once on a new database.
    await owner.query("SELECT pg_advisory_lock(hashtext('pecan migrate'))");
    const pending = await pendingMigrations(owner, root);
    if (pending > 0) await deploy(root, url);
    await runMigrations(owner);
    await owner.query(`
      GRANT USAGE ON SCHEMA bullmq TO pecan_app;
      GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA bullmq TO pecan_app;
      GRANT USAGE ON ALL SEQUENCES IN SCHEMA bullmq TO pecan_app`);
    return pending;
  });
}

export function refuseUnlessMigrated(root: string): Promise<void> {
  return connected(settings().DATABASE_URL, async (client) => {
    await refuseUnlessApp(client);
    if (await pendingMigrations(client, root)) {
      throw new Refusal('The database is not up to date for this Pecan. Run "pecan migrate".');
    }
  });
}

async function connected<Result>(
  url: string,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  try {
    await client.connect();
  } catch (error) {
    const cause = error instanceof Error && error.message ? error.message : "it does not answer";
    throw new Refusal(
      `Pecan cannot connect to PostgreSQL at ${new URL(url).host}: ${cause}. ` +
        "Check that it is running, and the setting DATABASE_URL.",
    );
  }
  return work(client).finally(() => client.end());
}

async function pendingMigrations(client: Client, root: string): Promise<number> {
  const entries = await readdir(path.join(root, "prisma", "migrations"), { withFileTypes: true });
  const shipped = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  const table = await client.query(
    "SELECT WHERE has_table_privilege(to_regclass('_prisma_migrations'), 'SELECT')",
  );
  if (table.rowCount === 0) return shipped.length;

  const { rows } = await client.query<{ name: string }>(
    "SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL",
  );
  const unknown = rows.find(({ name }) => !shipped.includes(name));
  if (unknown) {
    throw new Refusal(
      `The database has the migration ${unknown.name}, from a newer Pecan. Update this one.`,
    );
  }
  return shipped.length - rows.length;
}

const PRISMA_BACKTRACE = /^\s+0: /m;

async function deploy(root: string, url: string): Promise<void> {
  const prisma = createRequire(path.join(root, "package.json")).resolve("prisma/build/index.js");
  try {
    await promisify(execFile)(process.execPath, [prisma, "migrate", "deploy"], {
      cwd: root,
      env: { ...process.env, DATABASE_OWNER_URL: url, CHECKPOINT_DISABLE: "1" },
    });
  } catch (error) {
    const output = error instanceof Error && "stderr" in error ? error.stderr : error;
    const [cause = ""] = String(output).split(PRISMA_BACKTRACE);
    throw new Refusal(
      `The database could not be migrated:\n${cause.trim()}\n` +
        "Check that DATABASE_OWNER_URL names the role that owns it.",
    );
  }
}
