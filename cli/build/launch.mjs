// What this file imports, directly or not, must load before any package is installed.
import path from "node:path";
import url from "node:url";
import { ensureBundled } from "./bundle.mjs";
import { BuildError } from "./checkout.mjs";
import { ensureInstalled } from "./install.mjs";
import { ensureClientGenerated } from "./prisma-client.mjs";

/**
 * Builds what is out of date, then runs the `main` that the folder's main.ts exports.
 * @param {"cli" | "bench"} folder
 * @returns {Promise<void>}
 */
export function launch(folder) {
  return inPreparedCheckout({ development: false }, async () => {
    const bundle = await ensureBundled(folder);
    process.setSourceMapsEnabled(true);
    const { main } = await import(url.pathToFileURL(bundle).href);
    process.exitCode = await main(process.argv.slice(2));
  });
}

/**
 * Runs `work` once the packages and the database client are in place.
 * @param {{ development: boolean }} needs
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function inPreparedCheckout(needs, work) {
  process.env.PECAN_ROOT = path.resolve(url.fileURLToPath(import.meta.url), "../../..");
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  process.env.CHECKPOINT_DISABLE = "1"; // Prisma's telemetry
  try {
    checkNode(process.versions.node);
    await ensureInstalled(needs);
    await ensureClientGenerated();
    await work();
  } catch (error) {
    // By name, because a bundle has its own copy of the class.
    if (!(error instanceof Error) || error.name !== "BuildError") throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

/** @param {string} version */
function checkNode(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  throw new BuildError(
    `Pecan needs Node.js 20.19 or newer, and this is ${version}. ` +
      "Install a newer one from https://nodejs.org and try again.",
  );
}
