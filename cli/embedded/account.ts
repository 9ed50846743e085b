import { execFile } from "node:child_process";
import { lchown, lstat, readdir, stat } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { Refusal } from "@/engine/refusal";
import { type DataFolder, hasCluster } from "./data-folder";

export interface Account {
  uid: number;
  gid: number;
}

const isRoot = (): boolean => process.geteuid?.() === 0;

/** PostgreSQL will not run as root, so root borrows an account. Other users need none. */
export async function serverAccount(folder: DataFolder): Promise<Account | undefined> {
  if (!isRoot()) return undefined;
  if (await hasCluster(folder)) {
    const { uid, gid } = await stat(folder.cluster);
    if (uid !== 0) return { uid, gid };
  }
  const { uid } = await stat(folder.root);
  for (const user of [String(uid), "postgres", "nobody"]) {
    const account = await lookUp(user);
    if (account && account.uid !== 0) return account;
  }
  throw new Refusal(
    "PostgreSQL cannot run as root, and this machine has no user named postgres or nobody. " +
      "Add one, or run Pecan as an ordinary user.",
  );
}

/** initdb fails for a user id that has no name, as the owner of a container's volume may not. */
async function lookUp(user: string): Promise<Account | undefined> {
  const id = async (flag: string) => Number((await promisify(execFile)("id", [flag, user])).stdout);
  try {
    return { uid: await id("-u"), gid: await id("-g") };
  } catch {
    return undefined;
  }
}

/** Who must own what root writes in a user's data folder, so that the user can still open it. */
export async function folderOwner(folder: DataFolder): Promise<Account | undefined> {
  if (!isRoot()) return undefined;
  const { uid, gid } = await stat(folder.root);
  return { uid, gid };
}

/** Hands over a tree that root made or copied. The top goes last, so an interruption is redone. */
export async function handOver(tree: string, account: Account | undefined): Promise<void> {
  if (!account) return;
  const entry = await lstat(tree);
  if (entry.uid !== 0) return;
  if (entry.isDirectory()) {
    for (const name of await readdir(tree)) await handOver(path.join(tree, name), account);
  }
  await lchown(tree, account.uid, account.gid);
}
