import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { codeOf, type ProjectOptions, type RunOptions, UserError } from "@dotfmt/host";
import { FixedRules } from "@dotfmt/host/live";
import { isLoopback } from "./access.ts";
import { CLIENT_MS, createHandler, type Policy } from "./handler.ts";
import { readPages } from "./pages.ts";
import { TextFormatter } from "./text-formatter.ts";

export interface ServerOptions extends Policy {
  /** An address of this machine, or a name for one. */
  readonly address: string;
  /** 0 takes any that is free. */
  readonly port: number;
  /** The folder that holds the built playground. */
  readonly playground: string;
  readonly project: ProjectOptions;
  readonly run: RunOptions;
  onFault(error: unknown): void;
}

export interface RunningServer {
  readonly url: string;
  /** Takes no more requests, and resolves once those in hand are answered. */
  close(): Promise<void>;
}

const MOST_CONNECTIONS = 1024;
const CHECK_MS = 250;

const PROBLEMS: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is taken",
  EACCES: "this user may not use the port",
  EADDRNOTAVAIL: "this machine has no such address",
  ENOTFOUND: "there is no such address",
};

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const fail = (error: unknown): never => {
    throw new UserError(
      `cannot serve on ${options.address}, port ${options.port}: ${PROBLEMS[codeOf(error)] ?? String(error)}`,
    );
  };
  const { address, family } = await lookup(options.address).catch(fail);
  if (options.token === undefined && !isLoopback(address))
    throw new UserError(
      `other machines can reach ${options.address}, so set DOTFMT_TOKEN to a secret that they must send`,
    );

  const formatter = new TextFormatter(await FixedRules.read(options.project), options.run);
  const policy = { ...options, hostNames: [options.address, ...options.hostNames] };
  const handle = createHandler(formatter, readPages(options.playground), policy, options.onFault);
  const limits = { headersTimeout: CLIENT_MS, requestTimeout: CLIENT_MS, connectionsCheckingInterval: CHECK_MS };
  /** The requests that have arrived whole, and are not yet answered. */
  const inHand = new Set<Promise<unknown>>();
  const server = createServer(limits, (request, response) => {
    request.once("end", () => {
      if (response.closed) return;
      const answered: Promise<unknown> = new Promise((resolve) => response.once("close", resolve)).then(() =>
        inHand.delete(answered),
      );
      inHand.add(answered);
    });
    void handle(request, response);
  });
  server.maxConnections = MOST_CONNECTIONS;
  await once(server.listen(options.port, address), "listening").catch(fail);

  return {
    url: `http://${family === 6 ? `[${address}]` : address}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close();
      await Promise.all(inHand);
      server.closeAllConnections();
    },
  };
}
