import { settle } from "@dotfmt/text";
import { Directives, isOptedIn, Kept, mayHaveDirectives } from "./directives.ts";
import { type Layout, printForm, type Style } from "./print/form.ts";
import { answersAlike, forgetQuestions } from "./print/line-breaks.ts";
import { parseForm } from "./syntax/forms.ts";
import { Unparsable } from "./syntax/reader.ts";
import { isSameForm } from "./syntax/same-form.ts";
import { type Form, scan, shebangOf } from "./syntax/scanner.ts";
import { Tokens } from "./syntax/tokens.ts";

// Real code settles in three passes or fewer.
const MOST_PASSES = 9;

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
  return { forms, printed: parts.join(""), problems };
}

/** The passes share their stores with those of every other text, so they run without a pause. */
export function formatUntilSettled(source: string, settings: Settings): Omit<Pass, "forms"> {
  forgetQuestions();
  let problems: readonly Unparsable[] | undefined;
  let forms: readonly Reading[] = [];
  let count = 0;
  const pass = (text: string): string => {
    const result = runPass(text, settings, forms, STORES[count++ % 2]);
    if (!result) return text;
    problems ??= result.problems;
    forms = result.forms;
    return result.printed;
  };
  const printed = settle(source, pass, { mostPasses: MOST_PASSES });
  return { printed, problems: problems ?? [] };
}
