import type { Document } from "../parse/document.ts";
import type { ClassText } from "./class-runs.ts";
import { alwaysReaches, endsEveryWord, isSilent, leadingSpaceOf, type QuotedValue, trailingSpaceOf } from "./value.ts";

/** A stretch of a class list, with the whitespace at its ends that the engine may trim cut off. */
export interface ClassStretch extends ClassText {
  readonly lead: string;
  readonly trail: string;
}

/** A class touches a tag also where the engine may take away the whitespace between them. */
export function classStretchesOf(document: Document, value: QuotedValue): ClassStretch[] {
  const isParted = endsEveryWord(document, value);
  return value.stretches.map(({ text, offset, before, after }) => {
    const leading = leadingSpaceOf(text);
    const trailing = leading === text ? "" : trailingSpaceOf(text);
    const isLeadSure = (before && isParted && isSilent(before)) || alwaysReaches(document, leading, before);
    const lead = isLeadSure ? "" : leading;
    const trail = alwaysReaches(document, trailing, undefined, after) ? "" : trailing;
    return {
      text: text.slice(lead.length, text.length - trail.length),
      offset: offset + lead.length,
      followsCode: before !== undefined,
      precedesCode: after !== undefined,
      lead,
      trail,
    };
  });
}
