import { randomBytes } from "node:crypto";
import { Client } from "pg";
import { afterAll, beforeAll, inject } from "vitest";
import { startWorker } from "@/jobs/worker";
import { closeDatabase } from "@/server/platform/database/client";
import { closeQueue } from "@/server/platform/tasks/queue";

function inDatabase(url: string, name: string) {
  return url.replace(/\/pecan\?/, `/${name}?`);
}

export async function query(url: string, text: string, values: unknown[] = []) {
  const client = new Client(url);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

/**
 * Gives this test file a database of its own, and a worker unless it asks for none. Returns the
 * addresses of the app's role and of the superuser, who can break things on purpose.
 */
export function ownDatabase({ worker = true } = {}) {
  const postgres = inject("postgres");
  const name = `test_${randomBytes(6).toString("hex")}`;
  const appUrl = inDatabase(postgres.appUrl, name);
  const ownerUrl = inDatabase(postgres.ownerUrl, name);
  Object.assign(process.env, {
    DATABASE_URL: appUrl,
    DATABASE_OWNER_URL: ownerUrl,
    REDIS_URL: "",
    PECAN_URL: "http://localhost:3000",
    PECAN_MASTER_KEY: postgres.masterKey,
    AUTH_SECRET: postgres.authSecret,
    PECAN_DEMO_SIGN_IN: "true",
  });

  let running: ReturnType<typeof startWorker> | undefined;
  beforeAll(async () => {
    await query(
      inDatabase(postgres.ownerUrl, "postgres"),
      `CREATE DATABASE ${name} TEMPLATE pecan`,
    );
    if (worker) running = startWorker();
  });
  afterAll(async () => {
    await running?.close();
    await closeQueue();
    await closeDatabase();
  });
  return {
    appUrl,
    ownerUrl,
    asOwner: (text: string, values = []) => query(ownerUrl, text, values),
  };
}
