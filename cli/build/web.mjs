import fs from "node:fs";
import { BuildError, fingerprint, inCheckout, readIfPresent, runPackage } from "./checkout.mjs";
import { buildOnce, claim, rivalClaim } from "./claims.mjs";

const WEB_ROOT_FILE = /^(next\.config|postcss\.config|proxy|instrumentation)\./;

/**
 * Builds the web app if its sources have changed, and marks the build as in use by this process.
 * @returns {Promise<void>}
 */
export async function ensureWebBuilt() {
  const stamp = inCheckout(".next", "fingerprint");
  const rootFiles = fs.readdirSync(inCheckout()).filter((name) => WEB_ROOT_FILE.test(name));
  const wanted = fingerprint(["app", "engine", "public", "server", ...rootFiles.sort()]);
  await buildOnce(
    () => readIfPresent(stamp) === wanted,
    async () => {
      // Next empties .next before it builds, which would break a server that runs from it.
      const rival = rivalClaim("web");
      if (rival) {
        throw new BuildError(
          "The web app has changed and must be built again, but a running Pecan is serving it. " +
            `Stop that Pecan and try again. If there is none, delete ${rival}`,
        );
      }
      console.error("Building the web app. This takes a minute or so, and only after a change.");
      fs.rmSync(stamp, { force: true });
      await runPackage("next", ["build"]);
      fs.writeFileSync(stamp, wanted);
    },
  );
  claim("web");
}
