import { Kind, type Token } from "../parse/token.ts";

/** The level of each token in a stretch whose blocks cut through start tags. Every branch starts where the first did. */
export function levelsOfTangle(parts: readonly Token[]): number[] {
  const blockLevels: number[] = [];
  let level = 0;
  return parts.map((part) => {
    const tag = part.kind === Kind.Template ? part.tags[0] : undefined;
    if (tag?.continues || tag?.closes.length) level = blockLevels.at(-1) ?? 0;
    else if (part.kind === Kind.EndTag || part.kind === Kind.TagEnd) level = Math.max(0, level - 1);
    const own = level;
    if (tag?.closes.length) blockLevels.pop();
    if (tag?.opens.length) blockLevels.push(level);
    const opensElement = part.kind === Kind.TagEnd && part.end - part.start === 1 && !part.type.isVoid;
    if (tag?.opens.length || tag?.continues || part.kind === Kind.TagStart || opensElement) level++;
    return own;
  });
}
