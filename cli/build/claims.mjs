import fs from "node:fs";
import { BuildError, inCheckout } from "./checkout.mjs";

// A claim is an empty file, dist/claims/SUBJECT.PID, that counts while its process lives.

/**
 * Tells other processes that this one is using `subject`, until it exits or lets go.
 * @param {string} subject
 * @returns {(() => void) | undefined} Lets go. Undefined in a checkout that cannot be written.
 */
export function claim(subject) {
  const file = inCheckout("dist", "claims", `${subject}.${process.pid}`);
  try {
    fs.mkdirSync(inCheckout("dist", "claims"), { recursive: true });
    fs.writeFileSync(file, "");
  } catch {
    return undefined;
  }
  const letGo = () => {
    process.off("exit", letGo);
    fs.rmSync(file, { force: true });
  };
  process.on("exit", letGo);
  return letGo;
}

/**
 * The file of another living process's claim on `subject`, if there is one.
 * @param {string} subject
 * @returns {string | undefined}
 */
export function rivalClaim(subject) {
  for (const name of fs.readdirSync(inCheckout("dist", "claims"))) {
    const file = inCheckout("dist", "claims", name);
    const [claimed, pid] = name.split(".");
    if (!isAlive(Number(pid))) fs.rmSync(file, { force: true });
    else if (claimed === subject && Number(pid) !== process.pid) return file;
  }
  return undefined;
}

/** @param {number} pid */
function isAlive(pid) {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return error instanceof Error && "code" in error && error.code === "EPERM";
  }
}

/**
 * Runs `build` unless its result is current, and never beside another process's build.
 * @param {() => boolean} isCurrent
 * @param {() => Promise<void>} build
 * @returns {Promise<void>}
 */
export async function buildOnce(isCurrent, build) {
  for (let waits = 0; !isCurrent(); waits++) {
    // Each process claims before it looks, so two cannot both find themselves alone.
    const letGo = claim("build");
    if (!letGo) {
      throw new BuildError(
        `Pecan must be built, and cannot write in ${inCheckout("dist")}. ` +
          'Check that the disk has room, and run "npm run build" as the owner of that folder.',
      );
    }
    const rival = rivalClaim("build");
    try {
      if (!rival) return isCurrent() ? undefined : await build();
    } finally {
      letGo();
    }
    if (waits === 20) console.error(`Waiting for another build. If there is none, delete ${rival}`);
    await new Promise((resolve) => setTimeout(resolve, 50 + 200 * Math.random()));
  }
}
