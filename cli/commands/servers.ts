import { ensureWebBuilt } from "@/cli/build/web.mjs";
import { withDatabase, withWorker } from "@/cli/environment";
import { stopSignal } from "@/cli/stop-signal";
import { choosePort, serve, type WebOptions } from "@/cli/web-server";
import { settings } from "@/server/platform/settings";

export async function web(options: WebOptions): Promise<void> {
  const port = choosePort(options);
  if (!options.dev) await ensureWebBuilt();
  const stopped = stopSignal();
  await withDatabase(async () => {
    const stop = await serve(port, options.dev ?? false);
    if (process.send) process.send("ready");
    else console.log(`The web app is ready at ${settings().PECAN_URL.origin}`);
    await stopped;
    await stop();
  });
  // Next.js keeps timers and watchers that it gives no way to end.
  process.exit(0);
}

export function worker(): Promise<void> {
  const stopped = stopSignal();
  return withWorker(() => {
    console.log("The worker is ready.");
    return stopped;
  });
}

export function migrateOnly(): Promise<void> {
  return withDatabase(
    async (applied) => console.log(`The database is up to date. Migrations applied: ${applied}.`),
    { migrating: true },
  );
}
