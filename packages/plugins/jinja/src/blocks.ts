import { readsWhitespace } from "@dotfmt/markup";
import type { BlockRule, Macros, NamedBlocks, Tag } from "@dotfmt/markup/kit";

const SLOT: BlockRule = { flow: "slot" };
const EXACT: BlockRule = { flow: "slot", keeps: "everything" };
const ONCE: BlockRule = { flow: "choice", exhaustive: true };

const CALLEE = /^\s*call\s*(?:\([^)]*\)\s*)?(?:\w+\.)*(\w+)/;

export const isTrimmedTranslation = ({ name, code }: Tag): boolean =>
  name === "trans" && /(?:^|[\s,])trimmed(?:[\s,]|$)/.test(code);

export const BLOCKS: NamedBlocks = {
  openers: {
    if: { flow: "choice" },
    for: { flow: "loop" },
    with: ONCE,
    autoescape: ONCE,
    block: SLOT,
    call: ({ code }) => (readsWhitespace(CALLEE.exec(code)?.[1] ?? "") ? EXACT : SLOT),
    macro: { flow: "apart" },
    filter: EXACT,
    raw: EXACT,
    verbatim: EXACT,
    // An equals sign in a filter's arguments assigns nothing: `{% set text | indent(width=2) %}`.
    set: ({ code }) => (code.split("|", 1)[0].includes("=") ? undefined : EXACT),
    trans: (tag) => (isTrimmedTranslation(tag) ? { flow: "slot", keeps: "lines" } : EXACT),
  },
  branches: { else: { catchesAll: true }, elif: {}, elseif: {}, pluralize: {} },
  // Nunjucks' loops.
  ends: { asyncEach: "endeach", asyncAll: "endall" },
};

/** A macro is called by its name, and a block through `self`. */
export const MACROS: Macros = {
  definedBy({ name, open }) {
    const label = name === "macro" || name === "block" ? /^\s*\w+\s+(\w+)/.exec(open.code)?.[1] : undefined;
    return label !== undefined && name === "block" ? `self.${label}` : label;
  },
  calledIn: ({ code }) => code.match(/\b(?:self\.)?\w+(?=\s*\()/g) ?? [],
};
