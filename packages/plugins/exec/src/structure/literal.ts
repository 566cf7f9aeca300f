import type { Node } from "@dotfmt/plugin";
import { leaf } from "./reader.ts";
import { endOf, type Syntax, textWithin } from "./syntax.ts";

/** The parts of a string, with each run of text as one. */
export function joinTexts(parts: readonly Node[]): Node[] {
  const joined: Node[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (part.type === "text" && last?.type === "text")
      joined[joined.length - 1] = { ...last, value: `${last.value}${part.value}` };
    else if (part.type !== "text" || part.value !== "") joined.push(part);
  }
  return joined;
}

export const textPart = (value: string, offset: number): Node => leaf("text", value, offset);

/** The content of a literal between two offsets: the `holes` as `readHole` has them, and all else as exact text. */
export function partsOf(
  node: Syntax,
  [start, end]: readonly [number, number],
  holes: readonly Syntax[],
  readHole: (hole: Syntax) => Node[],
  decode: (text: string) => string = (text) => text,
): Node[] {
  const textOf = (from: number, to: number): Node => textPart(decode(textWithin(node, from, to)), from);
  const parts = holes.flatMap((hole, index) => [
    textOf(index > 0 ? endOf(holes[index - 1]) : start, hole.offset),
    ...readHole(hole),
  ]);
  return joinTexts([...parts, textOf(holes.length > 0 ? endOf(holes[holes.length - 1]) : start, end)]);
}
