import {
  type BlockGrammar,
  type BlockRule,
  Flow,
  Keeps,
  type Macros,
  readsWhitespace,
  Role,
  type Tag,
} from "@dotfmt/markup";

const EXACT: BlockRule = { flow: Flow.Slot, keeps: Keeps.Everything };
const ONCE: BlockRule = { flow: Flow.Choice, exhaustive: true };

const RULES: ReadonlyMap<string, BlockRule> = new Map([
  ["if", { flow: Flow.Choice }],
  ["for", { flow: Flow.Loop }],
  ["with", ONCE],
  ["autoescape", ONCE],
  ["block", { flow: Flow.Slot }],
  ["call", { flow: Flow.Slot }],
  ["macro", { flow: Flow.Apart }],
  ["filter", EXACT],
  ["raw", EXACT],
  ["verbatim", EXACT],
  ["set", EXACT],
  ["trans", EXACT],
]);

/** Nunjucks' loops, whose end tags do not repeat their names. */
const NUNJUCKS_BLOCKS: readonly string[] = ["asyncEach:endeach", "asyncAll:endall"];

const CALLEE = /^\s*call\s*(?:\([^)]*\)\s*)?(?:\w+\.)*(\w+)/;

function ruleFor({ name, code }: Tag): BlockRule | undefined {
  // An equals sign in a filter's arguments assigns nothing: `{% set text | indent(width=2) %}`.
  if (name === "set" && code.split("|", 1)[0].includes("=")) return undefined;
  if (name === "trans" && /(?:^|[\s,])trimmed(?:[\s,]|$)/.test(code)) return { flow: Flow.Slot, keeps: Keeps.Lines };
  if (name === "call" && readsWhitespace(CALLEE.exec(code)?.[1] ?? "")) return EXACT;
  return RULES.get(name);
}

/** A macro is called by its name, and a block through `self`. */
export const MACROS: Macros = {
  definedBy({ name, open }) {
    const label = name === "macro" || name === "block" ? /^\s*\w+\s+(\w+)/.exec(open.code)?.[1] : undefined;
    return label !== undefined && name === "block" ? `self.${label}` : label;
  },
  calledIn: ({ code }) => code.match(/\b(?:self\.)?\w+(?=\s*\()/g) ?? [],
};

export const GRAMMAR: BlockGrammar = {
  builtIn: new Set(RULES.keys()),
  branches: new Map([
    ["else", true],
    ["elif", false],
    ["elseif", false],
    ["pluralize", false],
  ]),
  customBlocks: NUNJUCKS_BLOCKS,
  ruleFor,
};

const SILENT = new Set(["set", "import", "from", "do"]);

export function markRoles(tags: readonly Tag[]): void {
  let depth = 0;
  for (const tag of tags) {
    depth += tag.opens.length - tag.closes.length;
    if (SILENT.has(tag.name)) tag.role = Role.Silent;
    else if (tag.name === "break" || tag.name === "continue") tag.role = Role.Jumps;
    else if (tag.name === "extends") tag.mutes = depth === 0;
  }
}
