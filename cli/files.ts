import { constants, createReadStream } from "node:fs";
import { access, mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { Refusal } from "@/engine/refusal";
import { MAX_FILE_BYTES } from "@/server/platform/layouts/limits";
import { hasCode } from "./embedded/system-error";

const CAUSES = {
  ENOENT: "there is no such file or folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EEXIST: "it is a file. Name a folder",
  ENOTDIR: "part of its path is a file. Check the path",
  EACCES: "this user is not permitted to. Change its permissions",
  EROFS: "its disk is read-only. Choose another",
  ENOSPC: "its disk is full. Free some space",
};

function refusing(action: string): (error: unknown) => never {
  return (error) => {
    const cause = Object.entries(CAUSES).find(([code]) => hasCode(error, code))?.[1];
    throw cause ? new Refusal(`Pecan cannot ${action}: ${cause}.`) : error;
  };
}

/** Reads a file, or standard input for `-`. It stops just past the size limit, for the caller to refuse. */
export function readInput(file: string): Promise<Buffer> {
  const read = async () => {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_FILE_BYTES) break;
    }
    return Buffer.concat(chunks);
  };
  return read().catch(refusing(`read ${file}`));
}

/** Asked for before any work is done, so that a payroll is not posted with nowhere to put its files. */
export async function prepareFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true })
    .then(() => access(folder, constants.W_OK))
    .catch(refusing(`write to ${folder}`));
}

/** Payroll files are for their owner alone. Returns the path. */
export async function writeOutput(
  folder: string,
  name: string,
  content: Uint8Array,
): Promise<string> {
  const file = path.join(folder, name);
  await writeFile(file, content, { mode: 0o600 }).catch(refusing(`write ${file}`));
  return file;
}
