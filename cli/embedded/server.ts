import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "@/engine/refusal";
import { handOver, serverAccount } from "./account";
import { createCluster } from "./create-cluster";
import { type DataFolder, hasCluster, patienceSeconds } from "./data-folder";
import { host } from "./database";
import { findPostgres, type Postgres } from "./installation";
import { openPrivateFile } from "./private-file";
import { lastLines, type Outcome, runProgram } from "./run-program";
import type { Secrets } from "./secrets";
import { readPidFile, removePidFile, runningPort, serverName } from "./server-process";
import { serverSettings } from "./server-settings";

/** Another program took the port first, or a killed server's processes have yet to notice. */
const passingFailure = /could not bind|shared memory block .* is still in use/;
const startAttempts = 60;

/** Starts the server of a folder that has none running. */
export async function startServer(folder: DataFolder, secrets: Secrets): Promise<void> {
  const postgres = await findPostgres(await serverAccount(folder));
  if (!(await hasCluster(folder))) await createCluster(folder, postgres, secrets.ownerPassword);
  await checkVersion(folder, postgres);
  await handOver(folder.cluster, postgres.account);
  // Processes that outlived a killed server still have its port in their URLs.
  const formerPort = (await readPidFile(folder))?.port ?? 0;
  await removePidFile(folder);
  const name = await serverName(folder);
  for (let attempt = 1; ; attempt++) {
    const port = await freePort(formerPort).catch(() => freePort(0));
    const options = Object.entries({ ...serverSettings, port, cluster_name: name })
      .map(([setting, value]) => `-c ${setting}=${value}`)
      .join(" ");
    const { succeeded, output } = await control(folder, postgres, ["start", "-o", options]);
    if (succeeded) return;
    if (attempt === startAttempts || !passingFailure.test(output)) {
      throw serverRefusal(folder, "start", output);
    }
    await sleep(400);
  }
}

export async function stopServer(folder: DataFolder): Promise<void> {
  const postgres = await findPostgres(await serverAccount(folder));
  const { succeeded, output } = await control(folder, postgres, ["stop", "--mode=fast"]);
  if (!succeeded && (await runningPort(folder))) throw serverRefusal(folder, "stop", output);
}

export function serverRefusal(folder: DataFolder, action: string, output: string): Refusal {
  return new Refusal(
    `The PostgreSQL in ${folder.root} did not ${action}:\n${lastLines(output)}\n` +
      `Put that right and try again. Its whole log is ${folder.log}.`,
  );
}

async function checkVersion(folder: DataFolder, { majorVersion }: Postgres): Promise<void> {
  const found = (await readFile(path.join(folder.cluster, "PG_VERSION"), "utf8")).trim();
  if (found === majorVersion) return;
  throw new Refusal(
    `The database in ${folder.root} was made by PostgreSQL ${found}, and this Pecan has ` +
      `PostgreSQL ${majorVersion}. Open it with the Pecan that made it, or upgrade it ` +
      "with PostgreSQL's pg_upgrade.",
  );
}

/** Runs pg_ctl with the log as its output, which a server that it starts inherits. */
async function control(folder: DataFolder, postgres: Postgres, args: string[]): Promise<Outcome> {
  const log = await openPrivateFile(folder, folder.log);
  try {
    const { size } = await log.stat();
    const { succeeded, output } = await runProgram(
      postgres,
      "pg_ctl",
      [...args, "--silent", `--timeout=${patienceSeconds}`],
      { cluster: folder.cluster, log: log.fd },
    );
    const logged = succeeded ? "" : (await readFile(folder.log)).subarray(size).toString();
    return { succeeded, output: logged + output };
  } finally {
    await log.close();
  }
}

/** Fails if the port is taken. Port 0 asks the system for any. */
async function freePort(wanted: number): Promise<number> {
  const probe = createServer((socket) => socket.destroy()).listen(wanted, host);
  await once(probe, "listening");
  const address = probe.address();
  await once(probe.close(), "close");
  if (address === null || typeof address === "string") throw new Error("Expected a TCP address");
  return address.port;
}
