import fs from "node:fs";
import path from "node:path";
import { BuildError, fingerprint, inCheckout } from "./checkout.mjs";
import { buildOnce, claim, rivalClaim } from "./claims.mjs";

/**
 * Bundles a folder's main.ts. Each version of the sources gets a folder of its own in dist/, kept
 * while a process runs from it, because that process may yet load any of its chunks.
 * @param {"cli" | "bench"} folder
 * @returns {Promise<string>} The bundle's entry file.
 */
export async function ensureBundled(folder) {
  const name = `${folder}-${fingerprint([...new Set([folder, "cli", "engine", "jobs", "server"])])}`;
  const entry = inCheckout("dist", name, "main.js");
  claim(name);
  await buildOnce(
    () => fs.existsSync(entry),
    async () => {
      const draft = inCheckout("dist", `${folder}-draft`);
      for (const old of fs.readdirSync(inCheckout("dist"))) {
        if (!old.startsWith(`${folder}-`) || rivalClaim(old)) continue;
        fs.rmSync(inCheckout("dist", old), { recursive: true });
      }
      await bundle(`${folder}/main.ts`, draft);
      fs.renameSync(draft, path.dirname(entry));
    },
  );
  return entry;
}

/**
 * @param {string} source
 * @param {string} outdir
 */
async function bundle(source, outdir) {
  const { build } = await import("esbuild");
  await build({
    absWorkingDir: inCheckout(),
    entryPoints: [source],
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    sourcemap: true,
    sourcesContent: false,
  }).catch((cause) => {
    if (!Array.isArray(cause.errors)) throw cause;
    throw new BuildError(`${source} does not compile. Mend the errors above and try again.`);
  });
}
