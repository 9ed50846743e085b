import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

/** A build that failed. Its message is for the user, and needs no stack trace. */
export class BuildError extends Error {
  /** @override */
  name = "BuildError";
}

/**
 * A path in the checkout. The launcher sets PECAN_ROOT, since bundled code lies elsewhere.
 * @param {...string} names
 * @returns {string}
 */
export function inCheckout(...names) {
  const root = process.env.PECAN_ROOT;
  if (!root) throw new Error("PECAN_ROOT is not set. Start Pecan through cli/pecan.mjs.");
  return path.join(root, ...names);
}

/**
 * @param {string} file
 * @returns {string | undefined}
 */
export function readIfPresent(file) {
  return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined;
}

/**
 * A hash of the names and contents of these files and folders, tests aside, and of the packages.
 * @param {string[]} sources
 * @returns {string}
 */
export function fingerprint(sources) {
  const hash = createHash("sha256");
  /** @param {string} name */
  const add = (name) => {
    const file = inCheckout(name);
    const entry = fs.statSync(file, { throwIfNoEntry: false });
    if (entry?.isDirectory()) {
      for (const child of fs.readdirSync(file).sort()) add(`${name}/${child}`);
    } else if (entry?.isFile() && !/\.test\.tsx?$/.test(name)) {
      hash.update(`${name}\0${entry.size}\0`).update(fs.readFileSync(file));
    }
  };
  for (const name of [...sources, "package.json", "package-lock.json", "tsconfig.json"]) add(name);
  return hash.digest("hex").slice(0, 16);
}

/**
 * Runs the command of an installed package.
 * @param {string} name
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function runPackage(name, args) {
  const manifest = createRequire(inCheckout("package.json")).resolve(`${name}/package.json`);
  const { bin } = JSON.parse(fs.readFileSync(manifest, "utf8"));
  const script = path.resolve(manifest, "..", bin[name]);
  return run([name, ...args].join(" "), process.execPath, [script, ...args]);
}

/**
 * Standard input and output belong to the user's command, so a build step gets neither.
 * @param {string} title
 * @param {string} program
 * @param {string[]} args
 * @param {{ shell?: boolean }} [options]
 * @returns {Promise<void>}
 */
export async function run(title, program, args, options) {
  const child = spawn(program, args, { ...options, cwd: inCheckout(), stdio: ["ignore", 2, 2] });
  const [exitCode] = await once(child, "close");
  if (exitCode === 0) return;
  throw new BuildError(`"${title}" failed in ${inCheckout()}. Mend what it reports and try again.`);
}
