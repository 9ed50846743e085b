import { randomBytes } from "node:crypto";
import { readFile, rename, rm } from "node:fs/promises";
import { z } from "zod";
import { Refusal } from "@/engine/refusal";
import { type DataFolder, hasCluster } from "./data-folder";
import { flushFolder, openPrivateFile } from "./private-file";
import { hasCode } from "./system-error";

/** Hexadecimal, so that it needs no escaping in a URL. */
const password = z.string().regex(/^[0-9a-f]{64}$/);
const key = z.base64().length(44);
const secretsSchema = z.object({
  ownerPassword: password,
  appPassword: password,
  masterKey: key,
  authSecret: key,
});

export type Secrets = z.infer<typeof secretsSchema>;

/** The folder's secrets, generated only while there is no database that depends on older ones. */
export async function ensureSecrets(folder: DataFolder): Promise<Secrets> {
  try {
    return secretsSchema.parse(JSON.parse(await readFile(folder.secrets, "utf8")));
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof z.ZodError) throw lost(folder, "damaged");
    if (!hasCode(error, "ENOENT")) throw error;
    if (await hasCluster(folder)) throw lost(folder, "missing");
    return generateSecrets(folder);
  }
}

function lost(folder: DataFolder, state: string): Refusal {
  return new Refusal(
    `${folder.secrets} is ${state}. It holds the database's passwords and the key to its SSNs ` +
      "and bank accounts, and new ones would not open them. Restore the file from a backup, or " +
      "name an empty folder in PECAN_DATA to start afresh.",
  );
}

async function generateSecrets(folder: DataFolder): Promise<Secrets> {
  const secrets = {
    ownerPassword: randomBytes(32).toString("hex"),
    appPassword: randomBytes(32).toString("hex"),
    masterKey: randomBytes(32).toString("base64"),
    authSecret: randomBytes(32).toString("base64"),
  };
  const draft = `${folder.secrets}.new`;
  await rm(draft, { force: true });
  const file = await openPrivateFile(folder, draft);
  try {
    await file.writeFile(`${JSON.stringify(secrets, null, 2)}\n`);
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(draft, folder.secrets);
  await flushFolder(folder);
  return secrets;
}
