import { type Doc, expanded, Kind, Variant } from "./doc.ts";
import type { Cursor, FitPolicy } from "./fit-policy.ts";

const docs: Doc[] = [];
const broken: boolean[] = [];

/**
 * Measures `content` flat, then whatever follows it up to the next possible line break.
 * A hard line inside `content` means that it cannot be flat.
 */
function fits(content: Doc | undefined, room: number, cursor: Cursor): boolean {
  let depth = 0;
  let rest = cursor.depth;
  const push = (doc: Doc, isBroken: boolean): void => {
    docs[depth] = doc;
    broken[depth++] = isBroken;
  };
  if (content) push(content, false);

  while (room >= 0) {
    if (depth === 0) {
      if (rest === 0) return true;
      rest--;
      push(cursor.docs[rest], cursor.broken[rest]);
    }
    const doc = docs[--depth];
    const isBroken = broken[depth];
    const isPastContent = rest < cursor.depth;
    switch (doc.kind) {
      case Kind.Text:
        room -= doc.size;
        break;
      case Kind.Break:
      case Kind.FlexBreak:
        if (isBroken) return true;
        room -= doc.size;
        break;
      case Kind.HardLine:
        return isBroken || isPastContent;
      case Kind.ForceBreak:
        if (!isBroken && !isPastContent) return false;
        push(doc.parts[0], true);
        break;
      case Kind.Shortcut:
        if (doc.expand) push(expanded(doc, doc.expand), isBroken);
        break;
      case Kind.IfBreak:
        push(doc.parts[isBroken ? 0 : 1], isBroken);
        break;
      case Kind.Hug:
        push(doc.parts[0], isBroken || doc.variant === Variant.Optimistic);
        break;
      case Kind.Group:
        // After a flex break the next item is measured whole, so that it moves down before it splits.
        push(doc.parts[0], isBroken && content !== undefined);
        break;
      default:
        for (let index = doc.parts.length - 1; index >= 0; index--) push(doc.parts[index], isBroken);
    }
  }
  return false;
}

export const prettierPolicy: FitPolicy = {
  marksGroupEnds: false,
  breaksGroup: (group, _indent, _parentBroken, cursor) =>
    !fits(group.parts[0], cursor.lineLength - cursor.column, cursor),
  breaksFlex: (flex, cursor) => !fits(undefined, cursor.lineLength - cursor.column - flex.size, cursor),
};
