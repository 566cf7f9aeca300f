import { type Block, Flow, Keeps, type Macros, Role, type Tag } from "../dialect.ts";
import { Kind, type Token } from "../parse/token.ts";

const ASSIGNMENT = /^\s*(?:set |my |our )?[$@]?(\w+)\s*[|+.~]*=(?![=~>])/;
/** How the body of a macro prints the body of the block that calls it. */
const CALLERS_BODY = /\b(?:caller|yield|partial-block)\b/;

/** A macro, with the tags in its body, or a variable, with the tags that assign to it. */
interface Definition {
  readonly blocks: Block[];
  readonly tags: Tag[];
}

class Definitions extends Map<string, Definition> {
  of(name: string): Definition {
    const definition = this.get(name) ?? { blocks: [], tags: [] };
    this.set(name, definition);
    return definition;
  }

  take(name: string): Definition[] {
    const definition = this.get(name);
    this.delete(name);
    return definition ? [definition] : [];
  }
}

function findMacros(tags: readonly Tag[], macros: Macros): Definitions {
  const found = new Definitions();
  for (let index = 0; index < tags.length; index++) {
    const { opens } = tags[index];
    for (let nth = 0; nth < opens.length; nth++) {
      const name = macros.definedBy(opens[nth]);
      if (name === undefined) continue;
      const definition = found.of(name);
      const end = opens[nth].close?.start ?? 0;
      definition.blocks.push(opens[nth]);
      for (let inner = index + 1; inner < tags.length && tags[inner].start < end; inner++)
        definition.tags.push(tags[inner]);
    }
  }
  return found;
}

function findVariables(tags: readonly Tag[]): Definitions {
  const found = new Definitions();
  for (const tag of tags) {
    const name = tag.role === Role.Silent ? ASSIGNMENT.exec(tag.code)?.[1] : undefined;
    if (name !== undefined) found.of(name).tags.push(tag);
  }
  return found;
}

/** The tags whose output lands where every space counts: in a script, a `pre`, an attribute or an exact body. */
function findTagsInExactPlaces(tokens: readonly Token[]): Tag[] {
  const found: Tag[] = [];
  let exactUntil = 0;
  for (const { kind, inCode, start, tags } of tokens) {
    const isExact = kind === Kind.Body || kind === Kind.Attribute || inCode || start < exactUntil;
    for (const tag of tags) {
      if (isExact) found.push(tag);
      for (const { keeps, close } of tag.opens)
        if (keeps === Keeps.Everything) exactUntil = Math.max(exactUntil, close?.start ?? 0);
    }
  }
  return found;
}

/** A condition uses a value without printing it. */
const mayPrint = ({ role, opens, continues }: Tag): boolean =>
  role !== Role.Comment && continues === undefined && opens.every(({ flow }) => flow !== Flow.Choice);

/** The bodies that this file prints where every space counts, directly or through other macros and variables. */
export function findSplicedBlocks(tokens: readonly Token[], tags: readonly Tag[], macros: Macros): Block[] {
  const defined = findMacros(tags, macros);
  if (defined.size === 0) return [];
  const variables = findVariables(tags);
  const pending = findTagsInExactPlaces(tokens);

  const callers = new Set(pending.filter(({ code }) => CALLERS_BODY.test(code)));
  const wraps = (name: string): boolean => defined.get(name)?.tags.some((tag) => callers.has(tag)) ?? false;
  const isWrapped = (block: Block): boolean =>
    macros.definedBy(block) === undefined && macros.calledIn(block.open).some(wraps);
  const spliced = callers.size > 0 ? tags.flatMap(({ opens }) => opens.filter(isWrapped)) : [];

  for (let tag = pending.pop(); tag; tag = pending.pop()) {
    if (!mayPrint(tag)) continue;
    const called = macros.calledIn(tag).flatMap((name) => defined.take(name));
    const read = variables.size > 0 ? (tag.code.match(/\w+/g) ?? []).flatMap((name) => variables.take(name)) : [];
    for (const definition of [...called, ...read]) {
      for (const block of definition.blocks) spliced.push(block);
      for (const inner of definition.tags) pending.push(inner);
    }
  }
  return spliced;
}
