import type { Meaning } from "@dotfmt/oxfmt";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const indentationAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", Math.max(0, offset - 1)) + 1, offset))?.[0] ?? "";

/**
 * The edits that give `output` the meaning of `source`: each puts back the smallest gap, attribute or element that
 * holds a difference. Undefined where none holds it. Bodies are not compared, since the printer never gets them.
 */
export function mendingEdits(source: string, before: Meaning, output: string, after: Meaning): Edit[] | undefined {
  const edits: Edit[] = [];

  function mend(typed: Meaning, printed: Meaning): boolean {
    if (typed.type !== printed.type) return false;
    if (typed.type === "body") return true;
    const { length } = edits;
    const [lefts, rights] = [typed.children ?? [], printed.children ?? []];
    const isAlike = typed.value === printed.value && lefts.length === rights.length;
    if (isAlike && lefts.every((left, index) => mend(left, rights[index]))) return true;
    edits.length = length;
    const { offset: start, end } = printed;
    if (start === undefined || end === undefined || typed.end === undefined) return false;
    const text = source.slice(typed.offset, typed.end);
    const isLineBreak = typed.type === "gap" && text.includes("\n");
    if (isLineBreak) edits.push({ start, end, text: `\n${indentationAt(output, start)}` });
    else edits.push({ start, end, text: typed.type === "gap" ? text && " " : text });
    return true;
  }

  return mend(before, after)
    ? edits.sort((left, right) => left.start - right.start || left.end - right.end)
    : undefined;
}
