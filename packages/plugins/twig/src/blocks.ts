import type { BlockRule, Macros, NamedBlocks, Tag } from "@dotfmt/markup/kit";

const CHOICE: BlockRule = { flow: "choice" };
const ONCE: BlockRule = { flow: "choice", exhaustive: true };
const SLOT: BlockRule = { flow: "slot" };
const EXACT: BlockRule = { flow: "slot", keeps: "everything" };

/** `{% block title page.title %}` has no body. */
export const opensBlock = (code: string): boolean => /^\s*block\s+[\w\x7f-\uffff]+\s*(?:#.*\s*)?$/.test(code);

/** `spaceless` reads no whitespace that a layout changes. Any other filter may. */
const filtering = ({ code }: Tag): BlockRule => (/^\s*\w+\s+spaceless\s*$/.test(code) ? SLOT : EXACT);

export const BLOCKS: NamedBlocks = {
  openers: {
    if: CHOICE,
    guard: CHOICE,
    for: { flow: "loop" },
    with: ONCE,
    autoescape: ONCE,
    sandbox: ONCE,
    block: ({ code }) => (opensBlock(code) ? SLOT : undefined),
    embed: SLOT,
    macro: { flow: "apart" },
    set: ({ code }) => (code.includes("=") ? undefined : EXACT),
    apply: filtering,
    filter: filtering,
    spaceless: SLOT,
    verbatim: EXACT,
    // The body is the message's key. In Drupal, `{% trans "Hello" %}` has none.
    trans: ({ code }) => (/^\s*trans\s*(?:$|(?:with|from|into)\b|count\s+\S)/.test(code) ? EXACT : undefined),
    transchoice: EXACT,
    switch: ONCE,
  },
  branches: { else: { catchesAll: true }, elseif: {} },
  cases: { switch: ["case", "default"] },
};

const CALL = /\bblock\s*\(\s*["'](\w+)|\b\w+(?=\s*\()/g;

/** A macro is called by its name, and a block through `block()`. */
export const MACROS: Macros = {
  definedBy({ name, open }) {
    const label = name === "macro" || name === "block" ? /^\s*\w+\s+(\w+)/.exec(open.code)?.[1] : undefined;
    return label !== undefined && name === "block" ? `block ${label}` : label;
  },
  calledIn: ({ code }) =>
    code.includes("(") ? Array.from(code.matchAll(CALL), ([name, label]) => (label ? `block ${label}` : name)) : [],
};
