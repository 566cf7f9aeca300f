import { BEYOND_LATIN1 } from "../bytes.ts";
import type { Form } from "./scanner.ts";
import type { Comment } from "./tree.ts";

function hasSameTokens(one: Form, other: Form): boolean {
  const { codes, kinds, offsets } = one.tokens;
  const { codes: otherCodes, kinds: otherKinds, offsets: otherOffsets } = other.tokens;
  if (one.to - one.from !== other.to - other.from) return false;
  for (let edge = one.from, otherEdge = other.from; edge < one.to; edge += 2, otherEdge += 2) {
    const spelling = kinds[edge + 1];
    if (kinds[edge] !== otherKinds[otherEdge] || spelling !== otherKinds[otherEdge + 1]) return false;
    if (spelling !== 0) continue;
    const end = offsets[edge + 1];
    let at = offsets[edge];
    let otherAt = otherOffsets[otherEdge];
    if (end - at !== otherOffsets[otherEdge + 1] - otherAt) return false;
    let isVague = false;
    while (at < end) {
      const code = codes[at++];
      if (code !== otherCodes[otherAt++]) return false;
      isVague ||= code === BEYOND_LATIN1;
    }
    if (isVague && one.tokens.textAt(edge) !== other.tokens.textAt(otherEdge)) return false;
  }
  return true;
}

function hasSameComments(ones: readonly Comment[], others: readonly Comment[]): boolean {
  if (ones.length !== others.length) return false;
  for (let index = 0; index < ones.length; index++) {
    const { lines } = ones[index];
    const { lines: otherLines } = others[index];
    if (lines.length !== otherLines.length) return false;
    for (let line = 0; line < lines.length; line++) if (lines[line] !== otherLines[line]) return false;
  }
  return true;
}

/** Whether two forms have the same tokens and the same comments, letter for letter, and so the same structure. */
export const isSameForm = (one: Form, other: Form): boolean =>
  hasSameTokens(one, other) && hasSameComments(one.comments, other.comments);
