import type { FitRule } from "./lay-out.ts";
import { choiceOf, flatWidthOf, type Mark, type Sheet, Sign } from "./mark.ts";

/**
 * From a group, measures it flat, then whatever follows it up to the next possible line break. A hard line inside it
 * means that it cannot be flat. From a flex break, measures only what follows.
 */
function fits(sheet: Sheet, from: Mark, room: number): boolean {
  const isFlex = from.sign === Sign.FlexBreak;
  let isBroken = isFlex;
  let isPastGroup = isFlex;
  let left = room;
  // Those that are open and that started during the measure. Earlier ones have changed nothing.
  let hugs = 0;
  for (let mark = from.next; mark !== undefined && left >= 0; mark = mark.next) {
    const { sign, link } = mark;
    if (sign === Sign.Shortcut) {
      mark = sheet.expansionOf(mark);
      continue;
    }
    left -= mark.width;
    if (left < 0) return false;

    if (sign === Sign.GroupEnd) {
      isBroken = mark.size === 1;
      isPastGroup ||= mark === from.link;
    } else if (sign === Sign.HugEnd && hugs > 0) {
      hugs--;
      isBroken = mark.size === 1;
    } else if (sign >= Sign.Group && sign < Sign.GroupEnd) {
      (link as Mark).size = isBroken ? 1 : 0;
      // After a flex break the next item is measured whole, so that it moves down before it splits.
      isBroken &&= !isFlex;
    } else if (sign === Sign.Hug || sign === Sign.Rigid || sign === Sign.ForceBreak) {
      if (sign === Sign.ForceBreak && !isBroken && !isPastGroup) return false;
      (link as Mark).size = isBroken ? 1 : 0;
      hugs++;
      isBroken ||= sign !== Sign.Rigid;
    } else if (sign === Sign.IfBreak) {
      mark = choiceOf(sheet, mark, isBroken);
    } else if (sign >= Sign.HardLine) {
      return isBroken || isPastGroup;
    } else if (sign >= Sign.SpaceOrBreak) {
      if (isBroken) return true;
      left -= flatWidthOf(mark);
    }
  }
  return left >= 0;
}

/** Follows Prettier. */
export const prettierRule: FitRule = {
  staysFlat: () => false,
  breaksGroup: (sheet, group, _indent, column, limit) => !fits(sheet, group, limit - column),
  breaksFlex: (sheet, flex, _indent, column, limit) => !fits(sheet, flex, limit - column),
};
