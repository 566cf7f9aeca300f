import type { Node } from "@dotfmt/plugin";
import { Directives, isOptedIn, Kept } from "./directives.ts";
import { printForm, type Style } from "./print/form.ts";
import { Outline } from "./structure.ts";
import { Code } from "./syntax/characters.ts";
import { type Form, readForms, shebangOf } from "./syntax/file.ts";
import type { Unparsable } from "./syntax/reader.ts";

// Real code settles in three passes or fewer.
const MOST_PASSES = 10;

export interface Settings extends Style {
  readonly requirePragma: boolean;
  /** Whether the file's lines end in CRLF, so that a string of several lines holds carriage returns. */
  readonly hasReturns: boolean;
}

/** One reading of a text. The structure comes along, so that the guard need not parse the text again. */
export interface Pass {
  readonly source: string;
  readonly structure: Node;
  readonly printed: string;
  /** Why forms stay as typed that no comment asks to keep. */
  readonly problems: readonly Unparsable[];
}

function skipSpaces(text: string, start: number): number {
  let at = start;
  while (at < text.length && (text.charCodeAt(at) === Code.Space || text.charCodeAt(at) === Code.Tab)) at++;
  return at;
}

/** Whether two texts differ in spaces and tabs at most. */
function hasSameLines(one: string, other: string): boolean {
  if (one === other) return true;
  for (let left = 0, right = 0; ; left++, right++) {
    left = skipSpaces(one, left);
    right = skipSpaces(other, right);
    if (left === one.length || right === other.length) return left === one.length && right === other.length;
    if (one.charCodeAt(left) !== other.charCodeAt(right)) return false;
  }
}

/** Whether a string of several lines became one for each, ending in `\n`, which would lose its carriage returns. */
const splitsString = (typed: string, printed: string): boolean =>
  printed.split('\\n"').length > typed.split('\\n"').length;

const gapAbove = (form: Form, endLine: number): string => (endLine + 1 < form.line ? "\n\n" : "\n");

/**
 * `settled` holds, by index, the forms that another pass is known to give back unchanged, and this pass adds to it.
 * Undefined where a pragma, or the lack of one, keeps the whole file as it is.
 */
function runPass(source: string, settings: Settings, settled: (string | undefined)[]): Pass | undefined {
  const outline = new Outline(source);
  const directives = new Directives();
  const problems: Unparsable[] = [];
  const shebang = shebangOf(source);
  const parts = shebang ? [shebang] : [];
  let previous: Form | undefined;
  let index = 0;
  for (const form of readForms(source)) {
    if (!previous && !isOptedIn(form, settings.requirePragma)) return undefined;
    outline.add(form);
    const kept = directives.keptOf(form);
    if (form.problem && kept === Kept.Nothing) problems.push(form.problem);
    if (previous && kept === Kept.FormAndGap) parts.push(source.slice(previous.end, form.offset));
    else if (parts.length > 0) parts.push(gapAbove(form, previous?.endLine ?? 0));

    const typed = source.slice(form.offset, form.end);
    let printed =
      form.tree && kept === Kept.Nothing && settled[index] !== typed ? printForm(form, form.tree, settings) : typed;
    if (settings.hasReturns && splitsString(typed, printed)) printed = typed;
    // The layout depends on the tokens and their lines alone.
    settled[index++] = hasSameLines(typed, printed) ? printed : undefined;
    parts.push(printed);
    previous = form;
  }
  if (parts.length > 0) parts.push("\n");
  return { source, structure: outline.toNode(), printed: parts.join(""), problems };
}

/**
 * The layout reads the line breaks that it wrote, so it repeats until the text comes back unchanged.
 * The last pass has the result as its source.
 */
export function formatUntilSettled(source: string, settings: Settings): { first: Pass; last: Pass } | undefined {
  const settled: (string | undefined)[] = [];
  const first = runPass(source, settings, settled);
  if (!first) return undefined;
  let last = first;
  for (let count = 1; last.printed !== last.source && count < MOST_PASSES; count++) {
    const next = runPass(last.printed, settings, settled);
    if (!next) break;
    last = next;
  }
  return { first, last };
}
