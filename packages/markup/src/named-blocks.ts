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

const READS_WHITESPACE = /markdown|highlight|pygment|syntax|verbatim|yaml|textile|^(?:md|rst|raw|code|pre|capture|captureas|plaintext)$/i;

/** Guesses from a block's name that it treats its body as source text, a translation key or a value. */
export const readsWhitespace = (name: string): boolean => READS_WHITESPACE.test(name);

/** `endcard`, `end_card` and `/card` close `card`; the last also closes `#card`. */
function openerOf(name: string): string | undefined {
  if (name.startsWith("/")) return `#${name.slice(1)}`;
  return name.startsWith("end") && name.length > 3 ? name.slice(name[3] === "_" ? 4 : 3) : undefined;
}

/**
 * Pairs named tags. A tag that the engine does not know opens a block only if an end tag for it follows.
 * Throws for a built-in or declared block that is not closed in order.
 */
export function pairNamedBlocks(source: string, tags: readonly Tag[], grammar: BlockGrammar, options: NamedBlockOptions): void {
  const declared = new Map(options.customBlocks.map((entry) => [entry.split(":")[1] ?? `end${entry}`, entry.split(":")[0]]));
  const required = new Set(declared.values());
  const closedName = (name: string): string | undefined => declared.get(name) ?? openerOf(name);
  const isGuess = (name: string): boolean => !grammar.builtIn.has(name) && !required.has(name);
  const endsAhead = new Map<string, number>();
  for (const { name } of tags) {
    const closed = name === "" ? undefined : closedName(name);
    if (closed !== undefined) endsAhead.set(closed, (endsAhead.get(closed) ?? 0) + 1);
  }

  const stack = new BlockStack(source);
  const dropGuessesAbove = (name?: string): void => {
    while (stack.top && stack.top.name !== name && isGuess(stack.top.name)) stack.abandon();
  };
  for (const tag of tags) {
    const { name } = tag;
    if (name === "") continue;
    const closed = closedName(name);
    const catchesAll = grammar.branches.get(name);
    if (closed !== undefined) {
      endsAhead.set(closed, (endsAhead.get(closed) ?? 0) - 1);
      const nearest = stack.blocks.findLast((block) => block.name === closed || !isGuess(block.name));
      if (isGuess(closed) && nearest?.name !== closed) continue;
      dropGuessesAbove(closed);
      stack.close(tag, closed);
    } else if (catchesAll !== undefined) {
      if (stack.top) stack.branch(tag, catchesAll);
    } else if (grammar.builtIn.has(name)) {
      const rule = grammar.ruleFor(tag);
      if (rule) stack.open(tag, name, rule.flow, options.rawBlocks.includes(name) ? Keeps.Everything : rule.keeps, rule.exhaustive);
    } else if ((required.has(name) || endsAhead.get(name)) && !/\s\/\s*$/.test(tag.code.slice(-8))) {
      // A later tag of the same name takes the last end tag, so the earlier one stood alone.
      if (stack.top?.name === name && isGuess(name) && endsAhead.get(name) === 1) stack.abandon();
      stack.open(tag, name, Flow.Slot, options.rawBlocks.includes(name) || readsWhitespace(name) ? Keeps.Everything : Keeps.Nothing);
    }
  }
  dropGuessesAbove();
  stack.finish();
}
