import { Directives, isOptedIn, Kept, mayHaveDirectives } from "./directives.ts";
import { type Layout, printForm, type Style } from "./print/form.ts";
import { answersAlike, forgetQuestions } from "./print/line-breaks.ts";
import { parseForm } from "./syntax/forms.ts";
import { Unparsable } from "./syntax/reader.ts";
import { isSameForm } from "./syntax/same-form.ts";
import { type Form, scan, shebangOf } from "./syntax/scanner.ts";
import { Tokens } from "./syntax/tokens.ts";

// Real code settles in three passes or fewer.
const MOST_PASSES = 10;

// A pass needs its own tokens and those of the pass before. Fresh memory for each would cost more than filling it.
const STORES = [new Tokens(1 << 19), new Tokens(1 << 19)];

export interface Settings extends Style {
  readonly requirePragma: boolean;
  /** Whether the file's lines end in CRLF, so that a string of several lines holds carriage returns. */
  readonly hasReturns: boolean;
}

interface Reading {
  readonly form: Form;
  /** Undefined where the form stays as typed. */
  readonly layout: Layout | undefined;
}

/** One reading of a text. */
export interface Pass {
  readonly source: string;
  readonly forms: readonly Reading[];
  readonly printed: string;
  /** Why forms stay as typed that no comment asks to keep. */
  readonly problems: readonly Unparsable[];
}

/** Whether a string of several lines became one for each, ending in `\n`, which would lose its carriage returns. */
const splitsString = (typed: string, printed: string): boolean =>
  printed.split('\\n"').length > typed.split('\\n"').length;

const gapAbove = (form: Form, endLine: number): string => (endLine + 1 < form.line ? "\n\n" : "\n");

/** Undefined where a pragma, or the lack of one, keeps the whole file as it is. */
function runPass(source: string, settings: Settings, before: readonly Reading[], tokens: Tokens): Pass | undefined {
  const scanner = scan(source, tokens);
  const directives = mayHaveDirectives(source) ? new Directives() : undefined;
  const forms: Reading[] = [];
  const problems: Unparsable[] = [];
  const shebang = shebangOf(source);
  const parts = shebang ? [shebang] : [];
  let previous: Form | undefined;
  for (let form = scanner.nextForm(); form; previous = form, form = scanner.nextForm()) {
    if (!previous && !isOptedIn(form, settings.requirePragma)) return undefined;
    const typed = source.slice(form.offset, form.end);
    const kept = directives ? directives.keptOf(form) : Kept.Nothing;
    const earlier = forms.length < before.length ? before[forms.length] : undefined;
    const same = earlier && isSameForm(earlier.form, form) ? earlier : undefined;
    let layout = kept === Kept.Nothing ? same?.layout : undefined;
    // The parser sees nothing but tokens, so the same ones need no second parse unless they have to be printed.
    if (!layout || !answersAlike(layout.questions, form)) {
      const parsed = parseForm(form);
      const tree = kept === Kept.Nothing ? parsed : undefined;
      if (tree instanceof Unparsable) problems.push(tree);
      else if (tree) layout = printForm(form, tree, settings);
    }
    forms.push({ form, layout });

    if (previous && kept === Kept.FormAndGap) parts.push(source.slice(previous.end, form.offset));
    else if (parts.length > 0) parts.push(gapAbove(form, previous?.endLine ?? 0));
    parts.push(layout && !(settings.hasReturns && splitsString(typed, layout.text)) ? layout.text : typed);
  }
  if (parts.length > 0) parts.push("\n");
  return { source, forms, printed: parts.join(""), problems };
}

/**
 * The layout reads the line breaks that it wrote, so it repeats until the text comes back unchanged.
 * The last pass has the result as its source.
 */
export function formatUntilSettled(source: string, settings: Settings): { first: Pass; last: Pass } | undefined {
  forgetQuestions();
  const first = runPass(source, settings, [], STORES[0]);
  if (!first) return undefined;
  let last = first;
  for (let count = 1; last.printed !== last.source && count < MOST_PASSES; count++) {
    const next = runPass(last.printed, settings, last.forms, STORES[count % 2]);
    if (!next) break;
    last = next;
  }
  return { first, last };
}
