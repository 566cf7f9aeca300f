import { BlockStack } from "./blocks.ts";
import { Flow, Keeps, type Tag } from "./dialect.ts";
import type { NamedBlockOptions } from "./options.ts";

export interface BlockRule {
  readonly flow: Flow;
  readonly keeps?: Keeps;
  readonly exhaustive?: boolean;
}

/** The blocks of an engine whose tags read `{% name %}…{% endname %}`. */
export interface BlockGrammar {
  /** The rule for a built-in tag that opens a block. */
  ruleFor(tag: Tag): BlockRule | undefined;
  /** The names of all built-in tags that can open one. */
  readonly builtIn: ReadonlySet<string>;
  /** The tags that start another branch, and whether each catches all that is left. */
  readonly branches: ReadonlyMap<string, boolean>;
}

const READS_WHITESPACE =
  /markdown|highlight|pygment|syntax|verbatim|yaml|textile|^(?:md|rst|raw|code|pre|capture|captureas|plaintext)$/i;

/** Guesses from a block's name that it treats its body as source text, a translation key or a value. */
export const readsWhitespace = (name: string): boolean => READS_WHITESPACE.test(name);

const CLOSES_ITSELF = /\s\/\s*$/;

/** `endcard`, `end_card` and `/card` close `card`; the last also closes `#card`. */
function openerOf(name: string): string | undefined {
  if (name[0] === "/") return `#${name.slice(1)}`;
  return name[0] === "e" && name[1] === "n" && name[2] === "d" && name.length > 3
    ? name.slice(name[3] === "_" ? 4 : 3)
    : undefined;
}

class BlockPairer {
  private readonly tags: readonly Tag[];
  private readonly grammar: BlockGrammar;
  private readonly rawBlocks: readonly string[];
  private readonly declared: readonly { readonly open: string; readonly end: string }[];
  private readonly stack: BlockStack;
  /** For each name that the engine does not know, how many end tags are still to come. Made when first needed. */
  private endsAhead: Map<string, number> | undefined = undefined;

  constructor(source: string, tags: readonly Tag[], grammar: BlockGrammar, options: NamedBlockOptions) {
    this.tags = tags;
    this.grammar = grammar;
    this.rawBlocks = options.rawBlocks;
    this.declared = options.customBlocks.map((entry) => ({
      open: entry.split(":")[0],
      end: entry.split(":")[1] ?? `end${entry}`,
    }));
    this.stack = new BlockStack(source);
  }

  pair(): void {
    const { tags, stack } = this;
    const closedNames = tags.map((tag) => this.noteEnd(tag.name));
    for (let index = 0; index < tags.length; index++) {
      const closed = closedNames[index];
      if (closed !== undefined) this.close(index, closed);
      else if (tags[index].name !== "") this.openOrBranch(tags[index]);
    }
    this.dropGuessesAbove(undefined);
    stack.finish();
  }

  /** Returns the name of the block that a tag of this name would close. */
  private noteEnd(name: string): string | undefined {
    if (name === "") return undefined;
    const { declared } = this;
    const closed = (declared.length > 0 ? declared.find(({ end }) => end === name)?.open : undefined) ?? openerOf(name);
    if (closed === undefined || this.grammar.builtIn.has(closed)) return closed;
    this.endsAhead ??= new Map();
    this.endsAhead.set(closed, (this.endsAhead.get(closed) ?? 0) + 1);
    return closed;
  }

  private isDeclared(name: string): boolean {
    return this.declared.length > 0 && this.declared.some(({ open }) => open === name);
  }

  private isGuess(name: string): boolean {
    return !this.grammar.builtIn.has(name) && !this.isDeclared(name);
  }

  private dropGuessesAbove(name: string | undefined): void {
    const { stack } = this;
    while (stack.top && stack.top.name !== name && this.isGuess(stack.top.name)) stack.abandon();
  }

  private close(index: number, closed: string): void {
    const { tags, stack, endsAhead } = this;
    if (endsAhead?.has(closed)) endsAhead.set(closed, (endsAhead.get(closed) ?? 0) - 1);
    if (stack.top?.name !== closed) {
      const nearest = stack.blocks.findLast((block) => block.name === closed || !this.isGuess(block.name));
      if (this.isGuess(closed) && nearest?.name !== closed) return;
      this.dropGuessesAbove(closed);
    }
    const block = stack.close(tags[index], closed);
    if (block.keeps === Keeps.Lines) block.inner = tags.slice(tags.lastIndexOf(block.open, index) + 1, index + 1);
  }

  private openOrBranch(tag: Tag): void {
    const { grammar, stack } = this;
    const { name } = tag;
    const catchesAll = grammar.branches.get(name);
    if (catchesAll !== undefined) {
      if (stack.top) stack.branch(tag, catchesAll);
    } else if (grammar.builtIn.has(name)) {
      const rule = grammar.ruleFor(tag);
      if (!rule) return;
      stack.open(tag, name, rule.flow, this.rawBlocks.includes(name) ? Keeps.Everything : rule.keeps, rule.exhaustive);
    } else if (this.isDeclared(name) || this.endsAhead?.get(name)) {
      this.openCustom(tag);
    }
  }

  private openCustom(tag: Tag): void {
    const { stack } = this;
    const { name } = tag;
    if (CLOSES_ITSELF.test(tag.code.slice(-8))) return;
    // A later tag of the same name takes the last end tag, so the earlier one stood alone.
    if (stack.top?.name === name && this.isGuess(name) && this.endsAhead?.get(name) === 1) stack.abandon();
    const isRaw = this.rawBlocks.includes(name) || readsWhitespace(name);
    stack.open(tag, name, Flow.Slot, isRaw ? Keeps.Everything : Keeps.Nothing);
  }
}

/**
 * Pairs named tags. A tag that the engine does not know opens a block only if an end tag for it follows.
 * Throws for a built-in or declared block that is not closed in order.
 */
export function pairNamedBlocks(
  source: string,
  tags: readonly Tag[],
  grammar: BlockGrammar,
  options: NamedBlockOptions,
): void {
  new BlockPairer(source, tags, grammar, options).pair();
}
