import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { Refusal } from "@/engine/refusal";
import { aPort } from "./arguments";
import { inCheckout } from "./build/checkout.mjs";
import { hasCode } from "./embedded/system-error";

export interface WebOptions {
  port?: number;
  dev?: boolean;
}

/** Settles the port, and with it the address that links use unless PECAN_URL says otherwise. */
export function choosePort({ port }: WebOptions): number {
  const chosen = port ?? portSetting();
  process.env.PECAN_URL ||= `http://localhost:${chosen}`;
  return chosen;
}

function portSetting(): number {
  try {
    return aPort(process.env.PORT || "3000");
  } catch {
    throw new Refusal("The setting PORT is not usable: give a number from 1 to 65535.");
  }
}

/** Takes the port, which is loopback's alone unless PECAN_HOST names another address. */
export async function listen(port: number): Promise<Server> {
  const host = process.env.PECAN_HOST || "127.0.0.1";
  const server = createServer().listen(port, host);
  try {
    await once(server, "listening");
    return server;
  } catch (error) {
    if (hasCode(error, "EADDRINUSE", "EACCES")) {
      throw new Refusal(
        `Port ${port} is in use, or closed to this user. Stop what uses it, or choose another with --port.`,
      );
    }
    throw new Refusal(
      `Pecan cannot listen on ${host}. Set PECAN_HOST to an address of this machine.`,
    );
  }
}

/** Serves the web app, and returns the function that stops it. */
export async function serve(port: number, dev: boolean): Promise<() => Promise<void>> {
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production" });
  const { default: next } = await import("next");
  const server = await listen(port);
  const app = next({ dev, dir: inCheckout(), hostname: "localhost", port, httpServer: server });
  const ready = app.prepare();
  server.on("request", (request, response) => {
    void ready.then(() => app.getRequestHandler()(request, response));
  });
  await ready;
  return async () => {
    server.close();
    server.closeAllConnections();
    await app.close();
  };
}
