import { access, constants, mkdir, realpath, stat } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { Refusal } from "@/engine/refusal";
import { hasCode } from "./system-error";

/** Where everything in a data folder lies. */
export interface DataFolder {
  root: string;
  secrets: string;
  /** PostgreSQL's own data directory. It appears whole or not at all. */
  cluster: string;
  log: string;
}

/** Creates the folder if it is missing. One that exists keeps its owner and mode. */
export async function prepareDataFolder(location: string): Promise<DataFolder> {
  await mkdir(location, { recursive: true, mode: 0o700 });
  const root = await realpath(location);
  await access(root, constants.R_OK | constants.W_OK | constants.X_OK);
  return {
    root,
    secrets: path.join(root, "secrets.json"),
    cluster: path.join(root, "postgres"),
    log: path.join(root, "postgres.log"),
  };
}

export async function hasCluster(folder: DataFolder): Promise<boolean> {
  try {
    await stat(folder.cluster);
    return true;
  } catch (error) {
    if (hasCode(error, "ENOENT")) return false;
    throw error;
  }
}

/** How long a start or a stop may take: recovery after a crash can replay gigabytes. */
export const patienceSeconds = 300;

/** Runs `work` while no other process is starting or stopping this folder's server. */
export async function withFolderLock<T>(folder: DataFolder, work: () => Promise<T>): Promise<T> {
  const release = await acquire(folder);
  try {
    return await work();
  } finally {
    await release().catch((error: unknown) => {
      if (!hasCode(error, "ERELEASED")) throw error;
    });
  }
}

async function acquire(folder: DataFolder): Promise<() => Promise<void>> {
  const deadline = Date.now() + patienceSeconds * 1000;
  while (Date.now() < deadline) {
    try {
      return await lock(folder.root, {
        lockfilePath: path.join(folder.root, "start.lock"),
        // A sleeping laptop loses the lock. PostgreSQL's own still bars a second server.
        onCompromised: () => {},
      });
    } catch (error) {
      // The library's own retries would also wait out errors that never pass, such as a full disk.
      if (!hasCode(error, "ELOCKED")) throw error;
      await sleep(50);
    }
  }
  throw new Refusal(
    `Another Pecan has been starting or stopping the database in ${folder.root} for ` +
      `${patienceSeconds} seconds. Wait for it or end it, then try again.`,
  );
}
