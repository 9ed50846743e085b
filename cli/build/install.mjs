import { inCheckout, readIfPresent, run } from "./checkout.mjs";
import { buildOnce } from "./claims.mjs";

/** @typedef {{ version?: string, dev?: boolean, optional?: boolean, devOptional?: boolean }} Locked */

/**
 * @param {{ development: boolean }} needs Whether the packages for tests must be there too.
 * @returns {Promise<void>}
 */
export function ensureInstalled({ development }) {
  return buildOnce(
    () => matchesLockFile(development),
    async () => {
      console.error("Installing packages...");
      // npm is a batch file on Windows, which only a shell can start.
      await run("npm ci", "npm ci --include=dev --no-audit", [], { shell: true });
    },
  );
}

/**
 * Compares versions, not file times, which every switch of branch changes. npm records what it
 * installed last of all, so an interrupted install is redone. A published Pecan has no lock file.
 * @param {boolean} development
 */
function matchesLockFile(development) {
  const installed = packagesIn("node_modules/.package-lock.json");
  return Object.entries(packagesIn("package-lock.json")).every(([place, wanted]) => {
    if (place === "") return true;
    const found = installed[place];
    if (found) return found.version === wanted.version;
    return wanted.optional || wanted.devOptional || (wanted.dev && !development);
  });
}

/**
 * @param {string} lockFile
 * @returns {Record<string, Locked>}
 */
function packagesIn(lockFile) {
  try {
    return JSON.parse(readIfPresent(inCheckout(lockFile)) ?? "{}").packages ?? {};
  } catch {
    // npm may be writing it at this moment.
    return {};
  }
}
