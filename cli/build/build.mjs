import { ensureBundled } from "./bundle.mjs";
import { inPreparedCheckout } from "./launch.mjs";
import { ensureWebBuilt } from "./web.mjs";

await inPreparedCheckout({ development: true }, async () => {
  await ensureBundled("cli");
  if (!process.argv.includes("--without-web")) await ensureWebBuilt();
});
