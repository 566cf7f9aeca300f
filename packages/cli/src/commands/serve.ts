import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { UserError } from "@dotfmt/host";
import { startServer } from "@dotfmt/serve";
import type { Arguments } from "../flags.ts";
import { catchInterruption } from "../interruption.ts";
import { EXIT } from "../report/report.ts";
import { projectOptionsOf, runOptionsOf } from "../settings.ts";
import { stderr } from "../terminal.ts";

const USUAL_PORT = 4774;
const HIGHEST_PORT = 65_535;
const USUAL_BYTES = 2 ** 20;
const MOST_BYTES = 2 ** 26;
const USUAL_RATE = 6000;

function portOf(args: Arguments): number {
  const text = args.text("serve") ?? "";
  if (text === "") return USUAL_PORT;
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new UserError(`--serve takes a port from 0 to ${HIGHEST_PORT}, not "${text}"`);
}

export async function runServer(args: Arguments, cwd: string): Promise<number> {
  const token = process.env.DOTFMT_TOKEN?.trim() || undefined;
  // Plugins and outside programs have no need of it.
  delete process.env.DOTFMT_TOKEN;
  const address = args.text("bind") ?? "127.0.0.1";
  if (address === "") throw new UserError("--bind needs an address");
  const server = await startServer({
    address,
    port: portOf(args),
    token,
    hostNames: args.text("allow-hosts")?.match(/[^\s,]+/g) ?? [],
    mostBytes: args.wholeNumber("max-size", MOST_BYTES) ?? USUAL_BYTES,
    requestsPerMinute: args.wholeNumber("max-rate") ?? USUAL_RATE,
    playground: fileURLToPath(new URL("playground", import.meta.url)),
    project: projectOptionsOf(args, cwd),
    run: runOptionsOf(args),
    onFault: (error) =>
      stderr.write(`fmt: internal error; please report it\n${error instanceof Error ? error.stack : String(error)}\n`),
  });
  const interruption = catchInterruption();
  stderr.write(`serving on ${server.url}\n`);
  await once(interruption, "abort");
  await server.close();
  return EXIT.fine;
}
