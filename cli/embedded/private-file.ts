import { constants, type FileHandle, open } from "node:fs/promises";
import { folderOwner } from "./account";
import type { DataFolder } from "./data-folder";

/** Opens a file for appending, creating it for the data folder's owner alone. */
export async function openPrivateFile(folder: DataFolder, file: string): Promise<FileHandle> {
  const { O_APPEND, O_CREAT, O_NOFOLLOW, O_WRONLY } = constants;
  const owner = await folderOwner(folder);
  const handle = await open(file, O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW, 0o600);
  try {
    if (owner) await handle.chown(owner.uid, owner.gid);
    return handle;
  } catch (error) {
    await handle.close();
    throw error;
  }
}

/** Makes a rename in the data folder survive a power cut. Windows cannot flush a folder. */
export async function flushFolder(folder: DataFolder): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await open(folder.root);
  await handle.sync().finally(() => handle.close());
}
