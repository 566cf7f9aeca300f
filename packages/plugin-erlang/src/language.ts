import { type Context, type Node, SourceError } from "@dotfmt/plugin";
import { isOptedIn } from "./directives.ts";
import { convertEdoc } from "./edoc/migrate.ts";
import { formatUntilSettled, type Pass } from "./format.ts";
import type { Options } from "./index.ts";
import { describeFile, describeForm } from "./structure.ts";
import type { Unparsable } from "./syntax/reader.ts";
import { readForms } from "./syntax/scanner.ts";

// The guard asks for the structure of the input and of the result, both of which `format` has just parsed.
let recent: readonly Pass[] = [];

function describeProblem({ found }: Unparsable): string {
  if (found === "") return "the text ends in the middle of a form";
  return `unexpected ${JSON.stringify(found.length > 30 ? `${found.slice(0, 30)}…` : found)}`;
}

// `1> lists:sum(L).` in a manual would parse as a comparison.
const SHELL_PROMPT = /^(?:\([\w@.-]{1,255}\))?\d{1,9}> /m;

export function format(source: string, { options, lineLength, endOfLine, sigil, warn }: Context<Options>): string {
  const isRegion = sigil !== undefined;
  if (isRegion && SHELL_PROMPT.test(source)) return source;
  recent = [];
  const passes = formatUntilSettled(source, {
    lineLength,
    oneExportPerLine: options.exportsPerLine === "one",
    requirePragma: options.requirePragma && !isRegion,
    hasReturns: endOfLine === "crlf",
  });
  if (!passes) return source;
  for (const problem of passes.first.problems) {
    if (isRegion) throw new SourceError(describeProblem(problem), problem.offset);
    warn(
      `${describeProblem(problem)}; this form has a mistake or needs its macros expanded, so it stays as typed`,
      problem.offset,
    );
  }
  recent = [passes.first, passes.last];
  return passes.last.source;
}

export function structure(source: string): Node {
  const known = recent.find((pass) => pass.source === source);
  return describeFile(source, known ? known.forms.map((form) => form.structure) : readForms(source).map(describeForm));
}

export function migrate(source: string, { options, migrate: isAsked, sigil }: Context<Options>): string {
  if (!(options.edocToDoc ?? isAsked) || sigil !== undefined || !source.includes("@doc")) return source;
  const forms = readForms(source);
  const isOpen = forms.length > 0 && isOptedIn(forms[0], options.requirePragma);
  return isOpen ? convertEdoc(source, forms, options.keepSeparators) : source;
}
