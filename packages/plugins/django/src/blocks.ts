import type { BlockRule, Macros, NamedBlocks, Tag } from "@dotfmt/markup/kit";
import { splitArguments } from "./arguments.ts";
import type { DjangoTag } from "./lexer.ts";
import { addNote, has, Note } from "./notes.ts";

const CHOICE: BlockRule = { flow: "choice" };
const ONCE: BlockRule = { flow: "choice", exhaustive: true };
const SLOT: BlockRule = { flow: "slot" };
const EXACT: BlockRule = { flow: "slot", keeps: "everything" };
const TRIMMED: BlockRule = { flow: "slot", keeps: "lines" };

export const isTranslation = (name: string): boolean => name === "blocktrans" || name === "blocktranslate";

const translation = ({ code }: Tag): BlockRule =>
  code.includes("trimmed") && splitArguments(code)?.includes("trimmed") ? TRIMMED : EXACT;

const each = (rule: BlockRule, names: string): Record<string, BlockRule> =>
  Object.fromEntries(names.split(" ").map((name) => [name, rule]));

export const BLOCKS: NamedBlocks = {
  openers: {
    ...each(CHOICE, "if ifequal ifnotequal ifchanged"),
    ...each(ONCE, "with autoescape language localize localtime timezone"),
    ...each(SLOT, "block partialdef spaceless"),
    ...each(EXACT, "verbatim filter"),
    for: { flow: "loop" },
    blocktrans: translation,
    blocktranslate: translation,
  },
  branches: { else: { catchesAll: true }, empty: { catchesAll: true }, elif: {}, plural: {} },
};

export const MACROS: Macros = {
  definedBy: ({ name, open }) => (name === "partialdef" ? splitArguments(open.code)?.[1] : undefined),
  calledIn: ({ name, code }) => (name === "partial" ? (splitArguments(code)?.slice(1) ?? []) : []),
};

const assigns = (tag: DjangoTag): boolean =>
  has(tag, Note.SaysAs) && splitArguments(tag.code)?.slice(1).at(-2) === "as";

/** Marks the tags that print nothing, `extends`, and the tags that are part of a translation. */
export function markRoles(tags: readonly DjangoTag[]): void {
  let isInTranslation = false;
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index];
    const { name } = tag;
    if (isInTranslation) addNote(tag, Note.Placeholder);
    if (name === "") continue;
    if (name === "extends") tag.role = "extends";
    else if (name === "load" || (name !== "cycle" && assigns(tag))) tag.role = "silent";
    isInTranslation = isTranslation(name) || (isInTranslation && !name.startsWith("endblocktrans"));
  }
}
