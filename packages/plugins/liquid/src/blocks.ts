import type { BlockRule, NamedBlocks } from "@dotfmt/markup/kit";

const CHOICE: BlockRule = { flow: "choice" };
const ONCE: BlockRule = { flow: "choice", exhaustive: true };
const SLOT: BlockRule = { flow: "slot" };
const EXACT: BlockRule = { flow: "slot", keeps: "everything" };

export const BLOCKS: NamedBlocks = {
  openers: {
    if: CHOICE,
    unless: CHOICE,
    ifchanged: CHOICE,
    case: ONCE,
    for: { flow: "loop" },
    tablerow: SLOT,
    // Its value may be split, compared, or sent through Markdown.
    capture: EXACT,
    raw: EXACT,
    highlight: EXACT,
    form: SLOT,
    paginate: ONCE,
    style: SLOT,
  },
  branches: { else: { catchesAll: true }, elsif: {} },
  cases: { case: ["when", "else"] },
};

/** How Shopify's own blocks start. Elsewhere, a site may have a tag of the same name that has no body. */
export const SHOPIFY_BLOCKS: ReadonlyMap<string, RegExp> = new Map([
  ["form", /^\s*form\s+["']/],
  ["paginate", /\sby\s/],
  ["style", /^\s*style\s*$/],
]);
