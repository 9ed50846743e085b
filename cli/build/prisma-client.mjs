import fs from "node:fs";
import { fingerprint, inCheckout, readIfPresent, runPackage } from "./checkout.mjs";
import { buildOnce } from "./claims.mjs";

/** @returns {Promise<void>} */
export function ensureClientGenerated() {
  const stamp = inCheckout("server/platform/database/generated/fingerprint");
  const wanted = fingerprint(["prisma/schema", "prisma.config.ts"]);
  return buildOnce(
    () => readIfPresent(stamp) === wanted,
    async () => {
      fs.rmSync(stamp, { force: true });
      await runPackage("prisma", ["generate"]);
      fs.writeFileSync(stamp, wanted);
    },
  );
}
