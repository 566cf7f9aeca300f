import { type Context, type Node, SourceError } from "@dotfmt/plugin";
import { isOptedIn } from "./directives.ts";
import { convertEdoc } from "./edoc/migrate.ts";
import { formatFile } from "./format.ts";
import type { Options } from "./index.ts";
import { structureOf } from "./structure.ts";
import { type ParsedFile, parseFile } from "./syntax/file.ts";
import type { Unparsable } from "./syntax/reader.ts";

let lastParse: ParsedFile | undefined;

function parse(source: string): ParsedFile {
  if (lastParse?.source !== source) lastParse = parseFile(source);
  return lastParse;
}

function describeProblem({ found }: Unparsable): string {
  if (found === "") return "the text ends in the middle of a form";
  return `unexpected ${JSON.stringify(found.length > 30 ? `${found.slice(0, 30)}…` : found)}`;
}

// `1> lists:sum(L).` in a manual would parse as a comparison.
const SHELL_PROMPT = /^(?:\([\w@.-]{1,255}\))?\d{1,9}> /m;

export function format(source: string, context: Context<Options>): string {
  const isRegion = context.sigil !== undefined;
  if (isRegion && SHELL_PROMPT.test(source)) return source;
  const file = parse(source);
  if (!isOptedIn(file, context.options.requirePragma && !isRegion)) return source;
  const style = { lineLength: context.lineLength, oneExportPerLine: context.options.exportsPerLine === "one" };
  return formatFile(file, style, (problem) => {
    if (isRegion) throw new SourceError(describeProblem(problem), problem.offset);
    context.warn(`${describeProblem(problem)}; this form is a mistake or needs its macros expanded, so it stays as typed`, problem.offset);
  });
}

export function migrate(source: string, { options, migrate: isAsked, sigil }: Context<Options>): string {
  if (!(options.edocToDoc ?? isAsked) || sigil !== undefined) return source;
  const file = parse(source);
  return isOptedIn(file, options.requirePragma) ? convertEdoc(file, options.keepSeparators) : source;
}

export const structure = (source: string): Node => structureOf(parse(source));
