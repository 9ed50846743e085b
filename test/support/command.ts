import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";

export const ROOT = path.resolve(import.meta.dirname, "../..");

export function startPecan(args: string[], env = {}) {
  const child = spawn(process.execPath, ["cli/pecan.mjs", ...args], {
    cwd: ROOT,
    env: { ...process.env, ...env },
  });
  const closed = once(child, "close");
  const output = Promise.all([text(child.stdout), text(child.stderr)]);
  async function kill(signal: NodeJS.Signals = "SIGKILL") {
    child.kill(signal);
    return (await closed)[0];
  }
  onTestFinished(() => kill());
  return { stdin: child.stdin, closed, output, kill };
}

/** Runs the real command to its end. Whatever it is asked, it must print no stack trace. */
export async function pecan(args: string[], { env = {}, input = "" } = {}) {
  const { stdin, closed, output } = startPecan(args, env);
  stdin.end(input);
  const [[code], [stdout, stderr]] = await Promise.all([closed, output]);
  expect(stderr).not.toMatch(/\s{4}at .+:\d+/);
  return { code, stdout, stderr };
}

export async function scratchFolder() {
  const folder = await mkdtemp(path.join(tmpdir(), "pecan-test-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}
