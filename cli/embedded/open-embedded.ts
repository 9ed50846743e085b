import path from "node:path";
import { type DataFolder, prepareDataFolder, withFolderLock } from "./data-folder";
import { appRole, connectionUrl, ensureDatabase, ownerRole } from "./database";
import { type Hold, isUnheld, keepHold, takeHold } from "./hold";
import { ensureSecrets, type Secrets } from "./secrets";
import { serverRefusal, startServer, stopServer } from "./server";
import { explainFileError } from "./system-error";

export interface Embedded {
  /** The superuser that owns the database, for migrations. */
  ownerUrl: string;
  /** The role that row-level security binds, for everything else. */
  appUrl: string;
  /** 32 bytes in base64. */
  masterKey: string;
  authSecret: string;
  /** Stops PostgreSQL unless another process still has the folder open. Safe to call again. */
  close(): Promise<void>;
}

/** Joins the PostgreSQL that runs on a data folder, first creating or starting what is missing. */
export async function openEmbedded(dataFolder: string): Promise<Embedded> {
  const location = path.resolve(dataFolder);
  try {
    const folder = await prepareDataFolder(location);
    return await withFolderLock(folder, () => open(folder));
  } catch (error) {
    throw explainFileError(error, location);
  }
}

async function open(folder: DataFolder): Promise<Embedded> {
  const secrets = await ensureSecrets(folder);
  const hold = (await takeHold(folder, secrets)) ?? (await startAndHold(folder, secrets));
  const letGo = keepHold(hold, folder, secrets);
  try {
    await ensureDatabase(hold.client, secrets);
  } catch (error) {
    await letGo();
    await stopIfUnheld(folder, secrets);
    throw serverRefusal(folder, "create Pecan's database", String(error));
  }
  let closing: Promise<void> | undefined;
  const close = async (): Promise<void> => {
    await letGo();
    try {
      await withFolderLock(folder, () => stopIfUnheld(folder, secrets));
    } catch (error) {
      throw explainFileError(error, folder.root);
    }
  };
  return {
    ownerUrl: connectionUrl(ownerRole, secrets.ownerPassword, hold.port),
    appUrl: connectionUrl(appRole, secrets.appPassword, hold.port),
    masterKey: secrets.masterKey,
    authSecret: secrets.authSecret,
    close: () => (closing ??= close()),
  };
}

async function startAndHold(folder: DataFolder, secrets: Secrets): Promise<Hold> {
  await startServer(folder, secrets);
  try {
    const hold = await takeHold(folder, secrets);
    if (!hold) throw serverRefusal(folder, "keep running", "It ended as soon as it had started.");
    return hold;
  } catch (error) {
    await stopServer(folder);
    throw error;
  }
}

async function stopIfUnheld(folder: DataFolder, secrets: Secrets): Promise<void> {
  if (await isUnheld(folder, secrets)) await stopServer(folder);
}
