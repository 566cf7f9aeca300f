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

/** `endcard`, `end_card` and `/card` close `card`; the last also closes `#card`. */
function openerOf(name: string): string | undefined {
  if (name[0] === "/") return `#${name.slice(1)}`;
  return name[0] === "e" && name[1] === "n" && name[2] === "d" && name.length > 3
    ? name.slice(name[3] === "_" ? 4 : 3)
    : undefined;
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
  const declared = options.customBlocks.map((entry) => ({
    open: entry.split(":")[0],
    end: entry.split(":")[1] ?? `end${entry}`,
  }));
  const isRequired = (name: string): boolean => declared.some(({ open }) => open === name);
  const isGuess = (name: string): boolean => !grammar.builtIn.has(name) && !isRequired(name);
  // For each tag, the name of the block that it would close.
  const closedNames: (string | undefined)[] = [];
  const endsAhead = new Map<string, number>();
  for (let index = 0; index < tags.length; index++) {
    const { name } = tags[index];
    const closed =
      name === ""
        ? undefined
        : ((declared.length > 0 ? declared.find(({ end }) => end === name)?.open : undefined) ?? openerOf(name));
    closedNames.push(closed);
    if (closed !== undefined && !grammar.builtIn.has(closed)) endsAhead.set(closed, (endsAhead.get(closed) ?? 0) + 1);
  }

  const stack = new BlockStack(source);
  const dropGuessesAbove = (name?: string): void => {
    while (stack.top && stack.top.name !== name && isGuess(stack.top.name)) stack.abandon();
  };
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index];
    const { name } = tag;
    if (name === "") continue;
    const closed = closedNames[index];
    if (closed !== undefined) {
      if (endsAhead.size > 0 && endsAhead.has(closed)) endsAhead.set(closed, (endsAhead.get(closed) ?? 0) - 1);
      if (stack.top?.name !== closed) {
        const nearest = stack.blocks.findLast((block) => block.name === closed || !isGuess(block.name));
        if (isGuess(closed) && nearest?.name !== closed) continue;
        dropGuessesAbove(closed);
      }
      const block = stack.close(tag, closed);
      if (block.keeps === Keeps.Lines) block.inner = tags.slice(tags.lastIndexOf(block.open, index) + 1, index + 1);
    } else if (grammar.branches.has(name)) {
      if (stack.top) stack.branch(tag, grammar.branches.get(name) === true);
    } else if (grammar.builtIn.has(name)) {
      const rule = grammar.ruleFor(tag);
      if (rule)
        stack.open(
          tag,
          name,
          rule.flow,
          options.rawBlocks.includes(name) ? Keeps.Everything : rule.keeps,
          rule.exhaustive,
        );
    } else if ((isRequired(name) || endsAhead.get(name)) && !/\s\/\s*$/.test(tag.code.slice(-8))) {
      // A later tag of the same name takes the last end tag, so the earlier one stood alone.
      if (stack.top?.name === name && isGuess(name) && endsAhead.get(name) === 1) stack.abandon();
      stack.open(
        tag,
        name,
        Flow.Slot,
        options.rawBlocks.includes(name) || readsWhitespace(name) ? Keeps.Everything : Keeps.Nothing,
      );
    }
  }
  dropGuessesAbove();
  stack.finish();
}
