import { type BlockGrammar, type BlockRule, Flow, Keeps, type Macros, Role, type Tag } from "@dotfmt/markup";
import { splitArguments } from "./arguments.ts";
import { has, Note } from "./notes.ts";

const CHOICE: BlockRule = { flow: Flow.Choice };
const ONCE: BlockRule = { flow: Flow.Choice, exhaustive: true };
const SLOT: BlockRule = { flow: Flow.Slot };
const EXACT: BlockRule = { flow: Flow.Slot, keeps: Keeps.Everything };
const TRIMMED: BlockRule = { flow: Flow.Slot, keeps: Keeps.Lines };

const rules = (rule: BlockRule, names: string): [string, BlockRule][] => names.split(" ").map((name) => [name, rule]);

const RULES: ReadonlyMap<string, BlockRule> = new Map([
  ...rules(CHOICE, "if ifequal ifnotequal ifchanged"),
  ...rules({ flow: Flow.Loop }, "for"),
  ...rules(ONCE, "with autoescape language localize localtime timezone"),
  ...rules(SLOT, "block partialdef spaceless"),
  ...rules(EXACT, "verbatim filter blocktrans blocktranslate"),
]);

export const isTranslation = (name: string): boolean => name === "blocktrans" || name === "blocktranslate";

export const GRAMMAR: BlockGrammar = {
  builtIn: new Set(RULES.keys()),
  branches: new Map([
    ["else", true],
    ["empty", true],
    ["elif", false],
    ["plural", false],
  ]),
  ruleFor: ({ name, code }) =>
    isTranslation(name) && code.includes("trimmed") && splitArguments(code)?.includes("trimmed")
      ? TRIMMED
      : RULES.get(name),
};

export const MACROS: Macros = {
  definedBy: ({ name, open }) => (name === "partialdef" ? splitArguments(open.code)?.[1] : undefined),
  calledIn: ({ name, code }) => (name === "partial" ? (splitArguments(code)?.slice(1) ?? []) : []),
};

const assigns = (tag: Tag): boolean => has(tag, Note.SaysAs) && splitArguments(tag.code)?.slice(1).at(-2) === "as";

/** Marks the tags that print nothing, and `extends`, after which nothing outside a block is printed. */
export function markRoles(tags: readonly Tag[]): void {
  let depth = 0;
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index];
    const { name } = tag;
    if (name === "") continue;
    depth += tag.opens.length - tag.closes.length;
    if (name === "extends") tag.mutes = depth === 0;
    else if (tag.role === Role.Prints && (name === "load" || (name !== "cycle" && assigns(tag))))
      tag.role = Role.Silent;
  }
}
