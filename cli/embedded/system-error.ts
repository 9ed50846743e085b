import { Refusal } from "@/engine/refusal";

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && "code" in error && codes.includes(String(error.code));
}

const notPermitted = "this user may not read and write it. Run Pecan as the user who owns it";
const notFolder = "a file stands where a folder should be. Move the file";
const causes = {
  EACCES: notPermitted,
  EPERM: notPermitted,
  EEXIST: notFolder,
  ENOTDIR: notFolder,
  ENOENT: "part of it is missing. Restore it from a backup",
  EROFS: "its disk is read-only. Make the disk writable",
  ENOSPC: "its disk is full. Free some space",
  EDQUOT: "this user's disk quota is spent. Free some space",
};

/** A file error that the user can put right, in words. Any other error is returned as it is. */
export function explainFileError(error: unknown, dataFolder: string): unknown {
  const cause = Object.entries(causes).find(([code]) => hasCode(error, code))?.[1];
  if (!cause || !(error instanceof Error)) return error;
  return new Refusal(
    `Pecan cannot use the data folder ${dataFolder}: ${cause}, or name another folder in ` +
      `PECAN_DATA. (${error.message})`,
    { cause: error },
  );
}
