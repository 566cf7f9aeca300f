import type { NamedBlockOptions } from "./options.ts";

/** The tags of an engine that read `{% name %}…{% endname %}`. */
export interface Vocabulary {
  /** The names of all built-in tags that can open a block. */
  readonly builtIn: ReadonlySet<string>;
  /** The tags that start another branch, and whether each catches all that is left. */
  readonly branches: ReadonlyMap<string, boolean>;
  /** Further blocks, spelled as in the option `customBlocks`. */
  readonly customBlocks?: readonly string[];
}

/** What a tag may do, as far as its name says. */
export interface TagName {
  readonly name: string;
  readonly isBuiltIn: boolean;
  readonly isDeclared: boolean;
  /** The name of the block that it would close. */
  readonly closes: string | undefined;
  readonly closesBuiltIn: boolean;
  /** Undefined unless it starts another branch. */
  readonly catchesAll: boolean | undefined;
}

const MOST_KEPT_NAMES = 500;

/** `endcard`, `end_card` and `/card` close `card`; the last also closes `#card`. */
function openerOf(name: string): string | undefined {
  if (name[0] === "/") return `#${name.slice(1)}`;
  return name[0] === "e" && name[1] === "n" && name[2] === "d" && name.length > 3
    ? name.slice(name[3] === "_" ? 4 : 3)
    : undefined;
}

/** Describes names under one set of options, each once. */
export class TagNames {
  private readonly vocabulary: Vocabulary;
  private readonly declared: readonly { readonly open: string; readonly end: string }[];
  private readonly known = new Map<string, TagName>();

  constructor(vocabulary: Vocabulary, { customBlocks }: NamedBlockOptions) {
    this.vocabulary = vocabulary;
    this.declared = [...(vocabulary.customBlocks ?? []), ...customBlocks].map((entry) => ({
      open: entry.split(":")[0],
      end: entry.split(":")[1] ?? `end${entry}`,
    }));
  }

  of(name: string): TagName {
    return this.known.get(name) ?? this.describe(name);
  }

  private describe(name: string): TagName {
    const { builtIn, branches } = this.vocabulary;
    const closes = name === "" ? undefined : (this.declared.find(({ end }) => end === name)?.open ?? openerOf(name));
    const described = {
      name,
      isBuiltIn: builtIn.has(name),
      isDeclared: this.declared.some(({ open }) => open === name),
      closes,
      closesBuiltIn: closes !== undefined && builtIn.has(closes),
      catchesAll: branches.get(name),
    };
    if (this.known.size < MOST_KEPT_NAMES) this.known.set(name, described);
    return described;
  }
}
