import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { batched, type Result } from "../batch.ts";
import { CONFIG_NAMES } from "../config-names.ts";
import { pipe, type Request } from "../request.ts";
import { Refusal, SetupError } from "../run-program.ts";
import { ConfigFiles, type Includes } from "../scratch/config-files.ts";
import { batchKeyOf } from "../scratch/copies.ts";
import { withScratchFolder } from "../scratch/scratch-folder.ts";
import { BATCH_FORMAT } from "./rubocop-batch.ts";

interface Answer {
  readonly text?: string;
  readonly error?: string;
  readonly line?: number;
  readonly column?: number;
}

// RuboCop starts slowly, but a larger batch would near the time limit of a file.
const LIMITS = { mostItems: 300, mostCharacters: 200_000 };
const FLAGS = ["--fix-layout", "--force-exclusion", "--cache", "false", "--fail-level", "fatal", "--stderr"];
// The width of a tag's code says nothing of the width of its line.
const NOT_IN_REGIONS = ["Layout/LineLength"];

// Many tags hold only a name, or a chain of names.
const WITHOUT_LAYOUT = /^@?\w+(?:&?\.\w+)*[?!]?\n?$/;

function filesMatching(pattern: string): string[] {
  const [start, ...rest] = basename(pattern).split("*");
  if (rest.length === 0 || !existsSync(dirname(pattern))) return [pattern];
  const names = readdirSync(dirname(pattern)).filter(
    (name) => name.startsWith(start) && name.endsWith(rest[rest.length - 1]),
  );
  return names.map((name) => join(dirname(pattern), name));
}

/** A config may be a template, which no YAML parser reads, so any path under these keys counts. */
const inherited: Includes = ({ path, text }) =>
  [...text.matchAll(/^(?:inherit_from|require|plugins):(.*(?:\n(?:[ \t#-].*)?$)*)/gm)]
    .flatMap(([, value]) => value.match(/[^\s"',[\]]*[./][^\s"',[\]]+/g) ?? [])
    .flatMap((name) => filesMatching(resolve(dirname(path), name)))
    .flatMap((file) => [file, `${file}.rb`]);

const textOf = ({ text, context: { file, sigil } }: Request): object =>
  sigil === undefined
    ? { text, path: file, isFile: true, except: [] }
    : { text, path: `${file}.rb`, isFile: false, except: NOT_IN_REGIONS };

const resultOf = ({ text, error, line, column }: Answer): Result =>
  text ?? Object.assign(new Error(`rubocop: ${error}`), { line, column });

async function correctTogether(requests: Request[], scratch: string): Promise<Result[]> {
  const configs = new ConfigFiles([...CONFIG_NAMES.rubocop, ".rubocop"], inherited);
  for (const { context } of requests)
    for (const { path } of configs.above(dirname(context.file))) context.dependsOn?.(path);

  const [format, answers] = [join(scratch, "batch.rb"), join(scratch, "answers.json")];
  writeFileSync(format, BATCH_FORMAT);
  writeFileSync(join(scratch, "texts.json"), JSON.stringify(requests.map(textOf)));
  const batch = ["--require", format, "--format", "Dotfmt::Batch", "--out", answers, "--stdin", "dotfmt.rb"];
  try {
    await pipe({ ...requests[0], text: "" }, [...FLAGS, ...batch]);
  } catch (error) {
    throw error instanceof Refusal ? new SetupError(error.message, { cause: error }) : error;
  }
  const all: Answer[] = JSON.parse(readFileSync(answers, "utf8"));
  return all.map(resultOf);
}

const correctInBatch = batched(
  (requests: Request[]) => withScratchFolder((scratch) => correctTogether(requests, scratch)),
  LIMITS,
);

export async function runRubocop(request: Request): Promise<string> {
  if (request.context.sigil !== undefined && WITHOUT_LAYOUT.test(request.text)) return request.text;
  return correctInBatch(batchKeyOf(request), request);
}
