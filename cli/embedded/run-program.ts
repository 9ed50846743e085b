import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import type { Account } from "./account";

/** An installation of PostgreSQL, and the account that can run it. */
export interface Installation {
  folder: string;
  account: Account | undefined;
}

export interface Outcome {
  succeeded: boolean;
  output: string;
}

interface RunOptions {
  /** The data directory to work on. */
  cluster?: string;
  /** A file descriptor that takes the output, in place of `Outcome.output`. */
  log?: number;
}

export async function runProgram(
  { folder, account }: Installation,
  program: "initdb" | "pg_ctl" | "postgres",
  args: string[],
  { cluster, log }: RunOptions = {},
): Promise<Outcome> {
  // The child enters its working directory before it gives up root. Naming the directory through
  // /proc then lets it work under a parent that is closed to its account.
  const dataDirectory = account && process.platform === "linux" ? "/proc/self/cwd" : cluster;
  let output = "";
  try {
    const child = spawn(path.join(folder, "bin", program), args, {
      ...account,
      cwd: cluster ?? path.parse(folder).root,
      env: { ...inheritedEnvironment(), LC_ALL: "C", PGDATA: dataDirectory },
      stdio: ["ignore", log ?? "pipe", log ?? "pipe"],
      // Out of the terminal's process group, so that Ctrl+C reaches Pecan alone.
      detached: true,
      windowsHide: true,
    });
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => {
        output += text;
      });
    }
    await once(child, "close");
    return { succeeded: child.exitCode === 0, output };
  } catch (error) {
    return { succeeded: false, output: String(error) };
  }
}

/** Neither the user's PG* settings nor root's secrets are any business of this server. */
function inheritedEnvironment(): NodeJS.ProcessEnv {
  const environment = { ...process.env };
  for (const name of Object.keys(environment)) {
    if (!/^(PATH|COMSPEC|SYSTEMROOT|(NIX_)?LD(_LIBRARY_PATH)?)$/i.test(name)) {
      delete environment[name];
    }
  }
  return environment;
}

/** The end of a program's output, indented for a message. */
export function lastLines(output: string): string {
  return output.trim().split(/\r?\n/).slice(-8).join("\n").replace(/^/gm, "  ");
}
