import { Writable } from "node:stream";
import { tuneForLongRun } from "@dotfmt/host";
import { serve } from "@dotfmt/lsp";
import type { Arguments } from "../flags.ts";
import { projectOptionsOf, runOptionsOf } from "../settings.ts";
import { stdout } from "../terminal.ts";

/** Never resolves: the server ends the process when its client tells it to, or goes away. */
export function runLanguageServer(args: Arguments, cwd: string, version: string): Promise<number> {
  // `process.stdout` leads to stderr, so that what a plugin prints cannot break the protocol.
  const output = new Writable({
    write(chunk: Buffer, _encoding, done): void {
      stdout.write(chunk);
      done();
    },
  });
  tuneForLongRun();
  serve({ input: process.stdin, output, version, project: projectOptionsOf(args, cwd), run: runOptionsOf(args) });
  return new Promise(() => {});
}
