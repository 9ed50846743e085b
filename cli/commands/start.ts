import { fork } from "node:child_process";
import { once } from "node:events";
import { inCheckout } from "@/cli/build/checkout.mjs";
import { ensureWebBuilt } from "@/cli/build/web.mjs";
import { rememberAddress, withWorker } from "@/cli/environment";
import { stopSignal } from "@/cli/stop-signal";
import { choosePort, listen, type WebOptions } from "@/cli/web-server";
import { Refusal } from "@/engine/refusal";
import { establishDemo, FIRST_DEMOS, finishDemo } from "@/server/demo/create-demo";
import { OPERATOR } from "@/server/platform/access/actor";
import { allowsDemoSignIn } from "@/server/platform/access/users";
import { demoDistricts, hasDistricts } from "@/server/platform/districts/districts";
import { districtOrigin } from "@/server/platform/districts/hosts";
import { settings } from "@/server/platform/settings";

export async function start(options: WebOptions): Promise<void> {
  const port = choosePort(options);
  // A port that is taken is better learned of now than after a minute of building.
  await once((await listen(port)).close(), "close");
  if (!options.dev) await ensureWebBuilt();
  const isEmbedded = !process.env.DATABASE_URL;

  const stopped = stopSignal().then(() => "stopped" as const);
  const run = async () => {
    if (isEmbedded && (await Promise.race([prepareDemos(), stopped]))) return;
    await rememberAddress();
    await runWeb(port, options, stopped);
  };
  await withWorker(run, { migrating: true });
  console.error("Pecan has stopped.");
  // Making the demos may have been cut short, and would go on waiting for the worker.
  process.exit(0);
}

async function prepareDemos(): Promise<void> {
  if (!(await hasDistricts())) {
    for (const { slug, name, size } of FIRST_DEMOS) await establishDemo(slug, name, size);
  }
  for (const { id } of await demoDistricts()) {
    await finishDemo({ districtId: id, actor: OPERATOR }, console.error);
  }
}

/** The web app has a process of its own, so that a long task never holds up a page. */
async function runWeb(
  port: number,
  { dev }: WebOptions,
  stopped: Promise<"stopped">,
): Promise<void> {
  const web = fork(
    inCheckout("cli", "pecan.mjs"),
    ["web", `--port=${port}`, ...(dev ? ["--dev"] : [])],
    {
      stdio: ["ignore", 2, 2, "ipc"],
    },
  );
  const ended = once(web, "exit").then(() => "ended" as const);
  web.once("message", () => void announce());
  const why = await Promise.race([stopped, ended]);
  web.kill();
  await ended;
  const wasAsked = why === "stopped" || web.exitCode === 0 || web.signalCode === "SIGINT";
  if (!wasAsked) throw new Refusal("The web app ended unexpectedly. Its last words are above.");
}

async function announce(): Promise<void> {
  const demos = (await demoDistricts()).filter(allowsDemoSignIn);
  const lines = demos.map(({ name, slug }) => `  ${districtOrigin(slug)}  ${name}`);
  console.log([`Pecan is ready at ${settings().PECAN_URL.origin}`, ...lines].join("\n"));
  console.error("Press Ctrl+C to stop.");
}
