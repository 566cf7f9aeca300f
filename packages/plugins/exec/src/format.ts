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

/** Many formatters read the line breaks that they wrote, so a changed text is repeated until it settles, if it does. */
async function pipeUntilSettled(request: Request): Promise<string> {
  const first = await pipe(request);
  let [input, output] = [request.text, first];
  for (let pass = 1; pass < MOST_PASSES && output !== input && output.trim() !== ""; pass++) {
    [input, output] = [output, await pipe({ ...request, text: output })];
  }
  return output === input ? output : first;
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
