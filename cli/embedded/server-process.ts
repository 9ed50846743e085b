import { execFile } from "node:child_process";
import { readFile, rm, stat } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import type { DataFolder } from "./data-folder";
import { hasCode } from "./system-error";

const namePrefix = "pecan-";

/**
 * The name on the command line of this folder's server. A pid file proves nothing alone: after a
 * reboot its pid may be any process, and in a copied folder it is the original's server.
 */
export async function serverName(folder: DataFolder): Promise<string> {
  const { dev, ino } = await stat(folder.cluster, { bigint: true });
  return `${namePrefix}${dev}-${ino}-server`;
}

/** The port of this folder's server if its process lives, though it may not be ready. */
export async function runningPort(folder: DataFolder): Promise<number | undefined> {
  const recorded = await readPidFile(folder);
  if (!recorded) return undefined;
  const command = await commandLine(recorded.pid);
  return command.includes(await serverName(folder)) ? recorded.port : undefined;
}

export async function readPidFile(
  folder: DataFolder,
): Promise<{ pid: number; port: number } | undefined> {
  const [pid, , , port] = (await readIfPresent(pidFile(folder))).split("\n").map(Number);
  return pid && port ? { pid, port } : undefined;
}

/** For a server known to be gone. One that somebody started by hand is PostgreSQL's to judge. */
export async function removePidFile(folder: DataFolder): Promise<void> {
  const lastCommand = await readIfPresent(path.join(folder.cluster, "postmaster.opts"));
  if (lastCommand === "" || lastCommand.includes(`cluster_name=${namePrefix}`)) {
    await rm(pidFile(folder), { force: true });
  }
}

const pidFile = (folder: DataFolder): string => path.join(folder.cluster, "postmaster.pid");

/** Empty for a process that has ended. */
async function commandLine(pid: number): Promise<string> {
  if (process.platform === "linux") return readIfPresent(`/proc/${pid}/cmdline`);
  const run = promisify(execFile);
  if (process.platform === "win32") {
    const query = `(Get-CimInstance Win32_Process -Filter 'ProcessId=${pid}').CommandLine`;
    return (await run("powershell", ["-NoProfile", "-Command", query])).stdout;
  }
  try {
    return (await run("ps", ["-ww", "-o", "command=", "-p", String(pid)])).stdout;
  } catch (error) {
    if (hasCode(error, "1")) return "";
    throw error;
  }
}

async function readIfPresent(file: string): Promise<string> {
  try {
    return await readFile(file, "utf8");
  } catch (error) {
    if (hasCode(error, "ENOENT", "ESRCH")) return "";
    throw error;
  }
}
