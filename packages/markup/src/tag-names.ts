import type { NamedBlocks } from "./kit/syntax.ts";
import type { BranchRule } from "./kit/tags.ts";

/** What a tag may do, as far as its name says. */
export interface TagName {
  readonly name: string;
  /** Undefined unless the engine knows that it can open a block. */
  readonly opener: NamedBlocks["openers"][string] | undefined;
  readonly isDeclared: boolean;
  /** The name of the block that it would close. */
  readonly closes: string | undefined;
  readonly closesBuiltIn: boolean;
  readonly branch: BranchRule | undefined;
}

const MOST_KEPT_NAMES = 500;

/** `endcard`, `end_card` and `/card` close `card`; the last also closes `#card`. */
function openerOf(name: string): string | undefined {
  if (name[0] === "/") return `#${name.slice(1)}`;
  return name[0] === "e" && name[1] === "n" && name[2] === "d" && name.length > 3
    ? name.slice(name[3] === "_" ? 4 : 3)
    : undefined;
}

/** Describes names under one list of custom blocks, each once. */
export class TagNames {
  readonly grammar: NamedBlocks;
  private readonly declared: readonly (readonly [open: string, end: string])[];
  private readonly known = new Map<string, TagName>();

  constructor(grammar: NamedBlocks, customBlocks: readonly string[]) {
    this.grammar = grammar;
    this.declared = [
      ...Object.entries(grammar.ends ?? {}),
      ...customBlocks.map((entry) => [entry.split(":")[0], entry.split(":")[1] ?? `end${entry}`] as const),
    ];
  }

  of(name: string): TagName {
    return this.known.get(name) ?? this.describe(name);
  }

  private describe(name: string): TagName {
    const { openers, branches } = this.grammar;
    const closes = name === "" ? undefined : (this.declared.find(([, end]) => end === name)?.[0] ?? openerOf(name));
    const described = {
      name,
      opener: Object.hasOwn(openers, name) ? openers[name] : undefined,
      isDeclared: this.declared.some(([open]) => open === name),
      closes,
      closesBuiltIn: closes !== undefined && Object.hasOwn(openers, closes),
      branch: Object.hasOwn(branches, name) ? branches[name] : undefined,
    };
    if (this.known.size < MOST_KEPT_NAMES) this.known.set(name, described);
    return described;
  }
}

const ALTERNATIVE = /^(?:else_?if|els?if|else|empty)([_-]?)(\w+)$/;
const CHOOSES = /(?:^|_)(?:switch|case|match|choose)$/;

/** Guesses that a tag which opens no block starts a branch of the custom block around it, as `else_can` in `if_can`. */
export function isMiddleTag(name: string, block: string): boolean {
  if (name === "case" || name === "when" || name === "default" || name === "otherwise") return CHOOSES.test(block);
  const [, separator, rest] = ALTERNATIVE.exec(name) ?? [];
  return rest !== undefined && (block.includes(rest) || (separator !== "" && !name.startsWith("empty")));
}
