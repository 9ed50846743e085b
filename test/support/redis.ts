import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { tmpdir } from "node:os";

export const HAS_REDIS = spawnSync("redis-server", ["--version"]).status === 0;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A Redis of the test's own, on loopback. It saves nothing, so a restart empties it. */
export async function ownRedis() {
  const port = await freePort();
  let server: ReturnType<typeof spawn> | undefined;
  return {
    url: `redis://127.0.0.1:${port}`,
    async start() {
      const options = ["--bind", "127.0.0.1", "--port", String(port), "--save", ""];
      const started = spawn("redis-server", options, { cwd: tmpdir() });
      server = started;
      await new Promise((resolve, reject) => {
        started.once("exit", () => reject(new Error("redis-server did not start.")));
        started.stdout.on("data", (text) => /Ready to accept/.test(text) && resolve(text));
      });
    },
    async stop() {
      if (server?.kill()) await once(server, "exit");
      server = undefined;
    },
  };
}
