import { loadOnce } from "@dotfmt/plugin";
import { settle } from "@dotfmt/text";
import type { ExecContext } from "./options.ts";
import { runPerltidy } from "./presets/perltidy.ts";
import { runScalafmt } from "./presets/scalafmt.ts";
import { runGofmt } from "./presets/gofmt.ts";
import { runRubocop } from "./presets/rubocop.ts";
import { runRuff } from "./presets/ruff.ts";
import { runRustfmt } from "./presets/rustfmt.ts";
import { runShfmt } from "./presets/shfmt.ts";
import { programsFor } from "./programs.ts";
import { pipe, type Request } from "./request.ts";

type Runner = (request: Request) => Promise<string>;

const MOST_PASSES = 4;

const loadStructure = loadOnce(() => import("./structure/structure-of.ts"));

/** A program that does not settle, or makes nothing of its own output, counts with its first. */
async function runUntilSettled(run: Runner, request: Request): Promise<string> {
  let first: string | undefined;
  const pass = async (text: string): Promise<string> => {
    const output = first !== undefined && text.trim() === "" ? text : await run({ ...request, text });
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

const settling =
  (run: Runner): Runner =>
  (request) =>
    runUntilSettled(run, request);

/** For a program that prints its result, and whose silence may mean that it was set up to write a file instead. */
const printing =
  (run: Runner): Runner =>
  async (request) => {
    if (request.text.trim() === "") return request.text;
    const output = await run(request);
    if (output.trim() !== "") return output;
    throw new Error(`${request.program.name} gave no output; it has to write the result to standard output`);
  };

/** Grammars know fragments less well than files, and a doubt about one region should not cost its whole file. */
const provingRegions =
  (run: Runner): Runner =>
  async (request) => {
    const output = await run(request);
    if (request.context.sigil !== undefined && output !== request.text)
      await (await loadStructure()).assertEquivalent(request, output);
    return output;
  };

const USUAL_RUNNER = printing(settling(pipe));

// perltidy and rubocop settle a text by themselves.
const RUNNERS = new Map<string, Runner>([
  ["perltidy", printing(runPerltidy)],
  ["scalafmt", printing(runScalafmt)],
  ["ruff", provingRegions(settling(runRuff))],
  ["gofmt", provingRegions(printing(settling(runGofmt)))],
  ["rustfmt", provingRegions(settling(runRustfmt))],
  ["shfmt", provingRegions(settling(runShfmt))],
  ["rubocop", provingRegions(runRubocop)],
]);

export async function formatWithPrograms(source: string, context: ExecContext): Promise<string> {
  if (source === "") return source;
  let text = source;
  for (const program of programsFor(context)) {
    const output = await ((program.isPreset && RUNNERS.get(program.name)) || USUAL_RUNNER)({ program, text, context });
    // The host puts the file's own line endings back.
    text = source.includes("\r") ? output : output.replaceAll("\r\n", "\n");
  }
  return context.sigil !== undefined && !source.endsWith("\n") ? text.replace(/\n$/, "") : text;
}
