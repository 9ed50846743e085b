import { readFile, writeFile } from "node:fs/promises";
import { constants } from "node:os";
import path from "node:path";
import { closeDatabase } from "@/server/platform/database/client";
import { migrate, refuseUnlessMigrated } from "@/server/platform/database/migrate";
import { settings } from "@/server/platform/settings";
import { closeQueue, refuseUnlessQueueAnswers } from "@/server/platform/tasks/queue";
import { inCheckout } from "./build/checkout.mjs";
import { prepareDataFolder, withFolderLock } from "./embedded/data-folder";
import { openEmbedded } from "./embedded/open-embedded";
import { ensureSecrets } from "./embedded/secrets";
import { explainFileError } from "./embedded/system-error";

const { env } = process;

function dataFolder(): string {
  return path.resolve(env.PECAN_DATA || inCheckout(".pecan"));
}

const addressFile = () => path.join(dataFolder(), "address");

/**
 * Runs `work` with a database that is up to date: the one in DATABASE_URL, or else the embedded
 * one, which is joined or started and let go of afterwards. An outside database is migrated only
 * on request.
 */
export async function withDatabase<Result>(
  work: (applied: number) => Promise<Result>,
  { migrating = false }: { migrating?: boolean } = {},
): Promise<Result> {
  const embedded = env.DATABASE_URL ? undefined : await openEmbedded(dataFolder());
  // A server handles its own stopping. Any other command would leave PostgreSQL running.
  for (const signal of embedded ? (["SIGINT", "SIGTERM"] as const) : []) {
    if (process.listenerCount(signal) > 0) continue;
    const exit = () => process.exit(128 + constants.signals[signal]);
    process.on(signal, () => void embedded?.close().finally(exit));
  }
  try {
    if (embedded) {
      env.DATABASE_URL = embedded.appUrl;
      env.PECAN_DEMO_SIGN_IN ||= "true";
      // So that links printed here lead to the port on which this data was last served.
      env.PECAN_URL ||= await readFile(addressFile(), "utf8").catch(() => "");
    }
    if (!env.PECAN_MASTER_KEY || !env.AUTH_SECRET) {
      const { masterKey, authSecret } = embedded ?? (await generatedSecrets());
      env.PECAN_MASTER_KEY ||= masterKey;
      env.AUTH_SECRET ||= authSecret;
    }
    const { DATABASE_URL, DATABASE_OWNER_URL } = settings();
    const ownerUrl = embedded?.ownerUrl ?? DATABASE_OWNER_URL ?? DATABASE_URL;
    if (embedded || migrating) return await work(await migrate(inCheckout(), ownerUrl));
    await refuseUnlessMigrated(inCheckout());
    return await work(0);
  } finally {
    await closeQueue();
    await closeDatabase();
    await embedded?.close();
  }
}

/** As `withDatabase`, with a worker of this process's own, so that tasks run with no server up. */
export function withWorker<Result>(
  work: () => Promise<Result>,
  options?: { migrating?: boolean },
): Promise<Result> {
  return withDatabase(async () => {
    // Migrating has tried the owner's connection alone.
    if (options?.migrating) await refuseUnlessMigrated(inCheckout());
    await refuseUnlessQueueAnswers();
    const worker = (await import("@/jobs/worker")).startWorker();
    return work().finally(() => worker.close());
  }, options);
}

/** Records where the web app is, for other commands on the same data folder. */
export async function rememberAddress(): Promise<void> {
  // There is no such folder when the database and the secrets all come from settings.
  await writeFile(addressFile(), settings().PECAN_URL.origin).catch(() => undefined);
}

async function generatedSecrets(): Promise<{ masterKey: string; authSecret: string }> {
  try {
    const folder = await prepareDataFolder(dataFolder());
    return await withFolderLock(folder, () => ensureSecrets(folder));
  } catch (error) {
    throw explainFileError(error, dataFolder());
  }
}
