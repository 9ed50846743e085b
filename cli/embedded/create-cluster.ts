import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { Refusal } from "@/engine/refusal";
import { handOver } from "./account";
import type { DataFolder } from "./data-folder";
import { ownerRole } from "./database";
import { flushFolder } from "./private-file";
import { type Installation, lastLines, runProgram } from "./run-program";

const draftPrefix = "postgres-draft-";

const initdbArguments = [
  `--username=${ownerRole}`,
  "--pwfile=../password",
  "--auth=scram-sha-256",
  "--encoding=UTF8",
  // The built-in locale sorts alike on every machine, so a data folder can move between them.
  "--locale=C",
  "--locale-provider=builtin",
  "--builtin-locale=C.UTF-8",
  "--no-instructions",
];

/** Runs initdb in a draft folder and renames the result, so that an interruption costs nothing. */
export async function createCluster(
  folder: DataFolder,
  postgres: Installation,
  ownerPassword: string,
): Promise<void> {
  await removeDrafts(folder);
  const draft = await mkdtemp(path.join(folder.root, draftPrefix));
  try {
    const cluster = path.join(draft, "cluster");
    await mkdir(cluster, { mode: 0o700 });
    await writeFile(path.join(draft, "password"), ownerPassword, { mode: 0o600 });
    await handOver(draft, postgres.account);
    const initdb = await runProgram(postgres, "initdb", initdbArguments, { cluster });
    if (!initdb.succeeded) {
      throw new Refusal(
        `PostgreSQL could not create a database in ${folder.root}:\n${lastLines(initdb.output)}\n` +
          "Put that right and try again, or name another folder in PECAN_DATA.",
      );
    }
    await rename(cluster, folder.cluster);
    await flushFolder(folder);
  } finally {
    await removeDrafts(folder);
  }
}

async function removeDrafts(folder: DataFolder): Promise<void> {
  for (const name of await readdir(folder.root)) {
    if (!name.startsWith(draftPrefix)) continue;
    await rm(path.join(folder.root, name), { recursive: true, force: true, maxRetries: 5 });
  }
}
