import { settle } from "@dotfmt/text";
import type { ExecContext } from "./options.ts";
import { runPerltidy } from "./presets/perltidy.ts";
import { runScalafmt } from "./presets/scalafmt.ts";
import { programsFor } from "./programs.ts";
import { pipe, type Request } from "./request.ts";

const RUNNERS = new Map<string, (request: Request) => Promise<string>>([
  ["perltidy", runPerltidy],
  ["scalafmt", runScalafmt],
]);

const MOST_PASSES = 4;

/** A program that does not settle, or makes nothing of its own output, counts with its first. */
async function pipeUntilSettled(request: Request): Promise<string> {
  let first: string | undefined;
  const pass = async (text: string): Promise<string> => {
    const output = text.trim() === "" ? text : await pipe({ ...request, text });
    first ??= output;
    return output;
  };
  const last = await settle(request.text, pass, {
    mostPasses: MOST_PASSES,
    ifUnsettled: ([, output]) => output,
    // There may be no guard to find out.
    onLaterMistake(error) {
      throw error;
    },
  });
  return last.trim() === "" ? (first ?? last) : last;
}

export async function formatWithPrograms(source: string, context: ExecContext): Promise<string> {
  if (source.trim() === "") return source;
  let text = source;
  for (const program of programsFor(context)) {
    const output = await (RUNNERS.get(program.name) ?? pipeUntilSettled)({ program, text, context });
    if (output.trim() === "")
      throw new Error(`${program.name} gave no output; it has to write the result to standard output`);
    // The host puts the file's own line endings back.
    text = source.includes("\r") ? output : output.replaceAll("\r\n", "\n");
  }
  return context.sigil !== undefined && !source.endsWith("\n") ? text.replace(/\n$/, "") : text;
}
