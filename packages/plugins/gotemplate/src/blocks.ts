import type { DraftTag } from "@dotfmt/markup";
import type { Flow, Macros, Step } from "@dotfmt/markup/kit";

const KEYWORD = /^\s*(if|else|end|range|with|define|block|break|continue)(?![\w\x80-\uffff])/;
const ASSIGNMENT = /^\s*\$[\w\x80-\uffff]*\s*:?=/;

const opens = (flow: Flow): readonly Step[] => [{ opens: "end", flow }];

const STEPS: Readonly<Record<string, readonly Step[] | undefined>> = {
  if: opens("choice"),
  with: opens("choice"),
  range: opens("loop"),
  define: opens("apart"),
  block: opens("slot"),
  else: [{ continues: true, catchesAll: true }],
  end: [{ closes: "end" }],
};
const ELSE_IF: readonly Step[] = [{ continues: true }];
const EXACT_DEFINITION: readonly Step[] = [{ opens: "end", flow: "apart", keeps: "everything" }];

/** Hugo calls `{{ define "_partials/card.html" }}` as `partial "card"`. */
const plainName = (name: string): string => name.replace(/^_?partials\//, "").replace(/\.html$/, "");

const DEFINITION = /^\s*(?:define|block)\s+["`]([^"`]*)/;
const CALL = /\b(?:template|block|include|partial|partialCached)\s+["`]([^"`]*)/g;

function nameDefinedIn(code: string): string | undefined {
  const name = DEFINITION.exec(code)?.[1];
  return name && plainName(name);
}

const namesCalledIn = (code: string): string[] => Array.from(code.matchAll(CALL), ([, name]) => plainName(name));

export const MACROS: Macros = {
  definedBy: ({ flow, open }) => (flow === "apart" || flow === "slot" ? nameDefinedIn(open.code) : undefined),
  calledIn: ({ code }) => namesCalledIn(code),
};

const PRINTS_AT_ONCE = /^\s*(?:template|block|partial|partialCached)\s[^|]*$/;

/** A function may hand a definition's output to another, as in `partial "a" . | markdownify`, which sees every space. */
function keepBodiesThatAreRead(tags: readonly DraftTag[], definitions: readonly DraftTag[]): void {
  const read = new Set(
    tags.flatMap(({ code, role }) => (role === "comment" || PRINTS_AT_ONCE.test(code) ? [] : namesCalledIn(code))),
  );
  for (const tag of definitions) if (read.has(nameDefinedIn(tag.code) ?? "")) tag.steps = EXACT_DEFINITION;
}

/** Gives each action its keyword as a name, its role, and what it does to blocks. */
export function describeActions(tags: readonly DraftTag[]): void {
  const definitions: DraftTag[] = [];
  for (const tag of tags) {
    if (tag.role === "comment") continue;
    const keyword = KEYWORD.exec(tag.code)?.[1];
    if (keyword === undefined) {
      if (ASSIGNMENT.test(tag.code)) tag.role = "silent";
      continue;
    }
    tag.name = keyword;
    tag.steps = keyword === "else" && tag.code.trim() !== "else" ? ELSE_IF : STEPS[keyword];
    if (tag.steps === undefined) tag.role = "jumps";
    if (keyword === "define") definitions.push(tag);
  }
  if (definitions.length > 0) keepBodiesThatAreRead(tags, definitions);
}
