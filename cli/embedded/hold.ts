import { setTimeout as sleep } from "node:timers/promises";
import { Client, DatabaseError } from "pg";
import { type DataFolder, patienceSeconds } from "./data-folder";
import { connectionUrl, ownerRole } from "./database";
import type { Secrets } from "./secrets";
import { serverRefusal } from "./server";
import { runningPort } from "./server-process";
import { hasCode } from "./system-error";

/**
 * One process's claim on a running server: a connection with a shared advisory lock, which
 * PostgreSQL frees however the process ends. It is in the `postgres` database, apart from the
 * application's own locks.
 */
export interface Hold {
  client: Client;
  port: number;
}

const holdKey = 1;

/** Waits out a server that is starting, recovering or stopping. Undefined if none is running. */
export async function takeHold(folder: DataFolder, secrets: Secrets): Promise<Hold | undefined> {
  const deadline = Date.now() + patienceSeconds * 1000;
  for (;;) {
    const port = await runningPort(folder);
    if (port === undefined) return undefined;
    const client = new Client(connectionUrl(ownerRole, secrets.ownerPassword, port, "postgres"));
    // A lost connection also emits "end", where it is dealt with. An unheard "error" is a crash.
    client.on("error", () => {});
    try {
      await client.connect();
      await client.query("SELECT pg_advisory_lock_shared($1)", [holdKey]);
      return { client, port };
    } catch (error) {
      await client.end();
      if (!isPassing(error) || Date.now() > deadline) {
        throw serverRefusal(folder, "accept a connection", explain(error, folder));
      }
      await sleep(50);
    }
  }
}

/** Class 57 is a server that is coming up or going down. */
function isPassing(error: unknown): boolean {
  return !(error instanceof DatabaseError) || error.code?.startsWith("57") === true;
}

function explain(error: unknown, folder: DataFolder): string {
  if (hasCode(error, "28P01")) return `The password in ${folder.secrets} is not this database's.`;
  return error instanceof Error ? error.message : String(error);
}

/** Whether a server is running that no process holds. Ask under the folder's lock. */
export async function isUnheld(folder: DataFolder, secrets: Secrets): Promise<boolean> {
  const hold = await takeHold(folder, secrets);
  if (!hold) return false;
  try {
    const sole = await hold.client.query("SELECT WHERE pg_try_advisory_lock($1)", [holdKey]);
    return sole.rowCount === 1;
  } finally {
    await release(hold);
  }
}

async function release({ client }: Hold): Promise<void> {
  // Disconnecting alone frees the lock a moment too late for whoever asks next. This fails only
  // when the connection, and so the lock, is gone already.
  await client.query("SELECT pg_advisory_unlock_all()").catch(() => undefined);
  await client.end();
}

/**
 * Takes the hold again whenever it is lost. PostgreSQL drops every connection when one of its
 * processes crashes, and the next command to close would then stop it under this process.
 * Returns the function that ends this and lets go.
 */
export function keepHold(first: Hold, folder: DataFolder, secrets: Secrets): () => Promise<void> {
  let hold = first;
  let wanted = true;
  let retaking: Promise<void> | undefined;
  const watch = (): void => {
    hold.client.once("end", () => {
      retaking = retake();
    });
  };
  const retake = async (): Promise<void> => {
    while (wanted) {
      const next = await takeHold(folder, secrets).catch(() => undefined);
      if (next) {
        hold = next;
        return watch();
      }
      await sleep(100);
    }
  };
  watch();
  return async () => {
    wanted = false;
    await retaking;
    await release(hold);
  };
}
