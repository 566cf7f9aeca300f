import { type Context, SourceError } from "@dotfmt/plugin";
import { isOptedIn } from "./directives.ts";
import { convertEdoc } from "./edoc/migrate.ts";
import { formatUntilSettled } from "./format.ts";
import { startComparison } from "./guard.ts";
import type { ErlangOptions } from "./options.ts";
import type { Unparsable } from "./syntax/reader.ts";
import { readForms } from "./syntax/scanner.ts";

export { structure } from "./guard.ts";

function describeProblem({ found }: Unparsable): string {
  if (found === "") return "the text ends in the middle of a form";
  return `unexpected ${JSON.stringify(found.length > 30 ? `${found.slice(0, 30)}…` : found)}`;
}

/** Leaves out what says the same about the same line. The host would too, but only after finding each one's line. */
function withoutRepeats(problems: readonly Unparsable[], source: string): Unparsable[] {
  const onThisLine = new Set<string>();
  let lineEnd = -1;
  return problems.filter((problem) => {
    if (problem.offset > lineEnd) {
      const newline = source.indexOf("\n", problem.offset);
      lineEnd = newline === -1 ? source.length : newline;
      onThisLine.clear();
    }
    const message = describeProblem(problem);
    return !onThisLine.has(message) && onThisLine.add(message);
  });
}

// `1> lists:sum(L).` in a manual would parse as a comparison.
const SHELL_PROMPT = /^(?:\([\w@.-]{1,255}\))?\d{1,9}> /m;

export function format(
  source: string,
  { options, lineLength, endOfLine, sigil, warn }: Context<ErlangOptions>,
): string {
  const isRegion = sigil !== undefined;
  if (isRegion && SHELL_PROMPT.test(source)) return source;
  startComparison();
  const { printed, problems } = formatUntilSettled(source, {
    lineLength,
    oneExportPerLine: options.exportsPerLine === "one",
    requirePragma: options.requirePragma && !isRegion,
    hasReturns: endOfLine === "crlf",
  });
  if (isRegion && problems.length > 0) throw new SourceError(describeProblem(problems[0]), problems[0].offset);
  for (const problem of withoutRepeats(problems, source)) {
    warn(
      `${describeProblem(problem)}; this form has a mistake or needs its macros expanded, so it stays as typed`,
      problem.offset,
    );
  }
  return printed;
}

export function migrate(source: string, { options, migrate: isAsked, sigil }: Context<ErlangOptions>): string {
  if (!(options.edocToDoc ?? isAsked) || sigil !== undefined || !source.includes("@doc")) return source;
  const forms = readForms(source);
  const isOpen = forms.length > 0 && isOptedIn(forms[0], options.requirePragma);
  return isOpen ? convertEdoc(source, forms, options.keepSeparators) : source;
}
