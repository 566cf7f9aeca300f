import type { Node } from "@dotfmt/plugin";
import { describeFile, FormNode } from "./structure.ts";
import { isSameForm } from "./syntax/same-form.ts";
import { type Form, scan } from "./syntax/scanner.ts";
import { Tokens } from "./syntax/tokens.ts";

interface Described {
  readonly form: Form;
  readonly node: Node;
}

// The guard scans both texts into tokens of its own, which no printer holds. Each store grows to its longest text.
const STORES = [new Tokens(1 << 12), new Tokens(1 << 12)];

/** The forms of the original, while the call for the result is still to come. */
let original: readonly Described[] | undefined;

/** Says that the next text is an original. Without it the verdict is the same, but may take longer. */
export function startComparison(): void {
  original = undefined;
}

/**
 * Calls come in pairs, for an original and its result. Where both have a form with the same tokens and comments, they
 * get the same node, so that neither form is parsed.
 */
export function structure(source: string): Node {
  const before = original;
  original = undefined;
  const scanner = scan(source, STORES[before ? 1 : 0]);
  const forms: Described[] = [];
  for (let form = scanner.nextForm(); form; form = scanner.nextForm()) {
    const earlier = before?.at(forms.length);
    const isSame = earlier !== undefined && isSameForm(earlier.form, form);
    forms.push({ form, node: isSame ? earlier.node : new FormNode(source.slice(form.offset, form.end), form.offset) });
  }
  if (!before) original = forms;
  return describeFile(
    source,
    forms.map(({ node }) => node),
  );
}
