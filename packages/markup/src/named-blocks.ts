import { BlockStack } from "./blocks.ts";
import type { Tag } from "./dialect.ts";
import type { NamedBlocks } from "./kit/syntax.ts";
import type { BlockRule } from "./kit/tags.ts";
import { listOfLength } from "./lists.ts";
import type { NamedBlockOptions } from "./options.ts";
import { isMiddleTag, type TagName, TagNames } from "./tag-names.ts";

type Options = Partial<NamedBlockOptions>;

const READS_WHITESPACE =
  /markdown|highlight|pygment|syntax|verbatim|yaml|textile|mermaid|^(?:md|rst|raw|code|code_?block|pre|renderTemplate|capture|captureas|plaintext)$/i;

/** Guesses from a block's name that it treats its body as source text, a translation key or a value. */
export const readsWhitespace = (name: string): boolean => READS_WHITESPACE.test(name);

const CLOSES_ITSELF = /\s\/\s*$/;

const SLOT: BlockRule = { flow: "slot" };
const EXACT: BlockRule = { flow: "slot", keeps: "everything" };

/** Each case of a switch is a block of its own, since none may run, or several. No tag has this name. */
const CASE = "a case";

const namesByOptions = new WeakMap<Options, TagNames>();

class BlockPairer {
  private readonly tags: readonly Tag[];
  private readonly names: TagNames;
  private readonly rawBlocks: readonly string[];
  private readonly stack: BlockStack;
  /** For each name that the engine does not know, how many end tags are still to come. Made when first needed. */
  private endsAhead: Map<string, number> | undefined = undefined;

  constructor(source: string, tags: readonly Tag[], grammar: NamedBlocks, options: Options) {
    this.tags = tags;
    this.rawBlocks = options.rawBlocks ?? [];
    let names = namesByOptions.get(options);
    if (names?.grammar !== grammar)
      namesByOptions.set(options, (names = new TagNames(grammar, options.customBlocks ?? [])));
    this.names = names;
    this.stack = new BlockStack(source, tags);
  }

  pair(): void {
    const { tags, stack } = this;
    const names = listOfLength<TagName | undefined>(tags.length);
    for (let index = 0; index < tags.length; index++) names[index] = this.noteEnd(tags[index].name);
    for (let index = 0; index < tags.length; index++) {
      const name = names[index];
      if (name?.closes !== undefined) this.close(index, name.closes);
      else if (name) this.openOrBranch(tags[index], name);
    }
    this.dropGuessesAbove(undefined);
    stack.finish();
  }

  private noteEnd(text: string): TagName | undefined {
    if (text === "") return undefined;
    const name = this.names.of(text);
    if (name.closes === undefined || name.closesBuiltIn) return name;
    this.endsAhead ??= new Map();
    this.endsAhead.set(name.closes, (this.endsAhead.get(name.closes) ?? 0) + 1);
    return name;
  }

  private isGuess(name: string): boolean {
    const { opener, isDeclared } = this.names.of(name);
    return opener === undefined && !isDeclared;
  }

  private dropGuessesAbove(name: string | undefined): void {
    const { stack } = this;
    while (stack.top && stack.top.name !== name && this.isGuess(stack.top.name)) stack.abandon();
  }

  private startsCase(name: string): boolean {
    const { blocks, top } = this.stack;
    const { cases } = this.names.grammar;
    const around = (top?.name === CASE ? blocks.at(-2) : top)?.name ?? "";
    return cases !== undefined && Object.hasOwn(cases, around) && cases[around].includes(name);
  }

  private close(index: number, closed: string): void {
    const { tags, stack, endsAhead } = this;
    if (endsAhead?.has(closed)) endsAhead.set(closed, (endsAhead.get(closed) ?? 0) - 1);
    if (stack.top?.name === CASE && stack.blocks.at(-2)?.name === closed) stack.close(tags[index], CASE);
    if (stack.top?.name !== closed) {
      const nearest = stack.blocks.findLast((block) => block.name === closed || !this.isGuess(block.name));
      if (this.isGuess(closed) && nearest?.name !== closed) return;
      this.dropGuessesAbove(closed);
    }
    stack.close(tags[index], closed);
  }

  private openOrBranch(tag: Tag, { name, opener, isDeclared, branch }: TagName): void {
    const { stack } = this;
    if (this.names.grammar.cases && this.startsCase(name)) {
      if (stack.top?.name === CASE) stack.close(tag, CASE);
      stack.open(tag, CASE, { flow: "choice" });
    } else if (branch !== undefined) {
      if (stack.top) stack.branch(tag, branch);
    } else if (opener !== undefined) {
      const rule = typeof opener === "function" ? opener(tag) : opener;
      if (rule) stack.open(tag, name, this.rawBlocks.includes(name) ? { ...rule, keeps: "everything" } : rule);
    } else if (isDeclared || this.endsAhead?.get(name)) {
      this.openCustom(tag);
    } else if (stack.top && this.names.of(stack.top.name).opener === undefined && isMiddleTag(name, stack.top.name)) {
      stack.branch(tag, {});
    }
  }

  private openCustom(tag: Tag): void {
    const { stack } = this;
    const { name } = tag;
    if (CLOSES_ITSELF.test(tag.code.slice(-8))) return;
    // A later tag of the same name takes the last end tag, so the earlier one stood alone.
    if (stack.top?.name === name && this.isGuess(name) && this.endsAhead?.get(name) === 1) stack.abandon();
    const isRaw = this.rawBlocks.includes(name) || readsWhitespace(name);
    stack.open(tag, name, isRaw ? EXACT : SLOT).isUnknown = this.isGuess(name);
  }
}

/**
 * Pairs named tags. A tag that the engine does not know opens a block only if an end tag for it follows.
 * Throws for a built-in or declared block that is not closed in order.
 */
export function pairNamedBlocks(source: string, tags: readonly Tag[], grammar: NamedBlocks, options: Options): void {
  new BlockPairer(source, tags, grammar, options).pair();
}
