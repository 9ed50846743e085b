import { chmod, cp, lstat, mkdtemp, readdir, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { hasCode } from "./system-error";

const writableByOthers = 0o022;
const sticky = 0o1000;

/**
 * Has root keep a copy of `source` at `target` that every user can run and no other can change.
 * False if that place cannot be written or trusted.
 */
export async function publicCopy(source: string, target: string): Promise<boolean> {
  try {
    const parent = await stat(path.dirname(target));
    if (parent.uid !== 0 || (parent.mode & writableByOthers && !(parent.mode & sticky))) {
      return false;
    }
    if (!(await lstat(target).catch(() => undefined))) await copyWhole(source, target);
    if (!(await isTrusted(target))) return false;
    // Cleaners of temporary folders remove files one by one, as each grows old.
    const present = new Set(await list(target));
    if ((await list(source)).some((name) => !present.has(name))) await fill(source, target);
    return true;
  } catch (error) {
    if (hasCode(error, "ENOENT", "EACCES", "EROFS", "ENOSPC")) return false;
    throw error;
  }
}

const list = (folder: string): Promise<string[]> => readdir(folder, { recursive: true });

async function isTrusted(folder: string): Promise<boolean> {
  const entry = await lstat(folder);
  return entry.isDirectory() && entry.uid === 0 && !(entry.mode & writableByOthers);
}

async function copyWhole(source: string, target: string): Promise<void> {
  const draft = await mkdtemp(`${target}-`);
  try {
    await fill(source, draft);
    await rename(draft, target);
  } catch (error) {
    // Another Pecan finished the same copy first.
    if (!hasCode(error, "ENOTEMPTY", "EEXIST")) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

async function fill(source: string, target: string): Promise<void> {
  await cp(source, target, { recursive: true, force: false, dereference: true });
  for (const name of [...(await list(target)), "."]) await chmod(path.join(target, name), 0o755);
}
