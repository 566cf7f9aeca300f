import { type Gap, stripLineEnds, type Tag, type Trimming, trimSpace } from "@dotfmt/markup";
import { signOf } from "./lexer.ts";

// Handlebars judges the end of an `else if` chain by the wrong branch. Whichever way that goes, one of these holds.
const AS_SPECIFIED = 1;
const CHAIN_END_KEEPS_INDENTATION = 2;
const CHAIN_END_KEEPS_LINE = 4;

/** All but the tags that print a value lose their line when they stand alone on it. */
const canStandAlone = (tag: Tag | undefined): tag is Tag =>
  tag !== undefined && (tag.isStructural || !["", "{", "&", "*"].includes(signOf(tag)));

const endsChain = (tag: Tag | undefined): boolean =>
  tag?.closes[0]?.branches.some((branch) => trimSpace(branch.code).length > "else".length) ?? false;

function reach({ text, before, after, beforeStartsLine, afterEndsLine, atStart, atEnd }: Gap): number {
  if (before?.closer.includes("~") || after?.opener.includes("~")) return 0;
  const hasBreak = text.includes("\n");
  const trims = canStandAlone(before) && beforeStartsLine && (hasBreak || atEnd);
  // A partial alone on its line is indented as that line was, and its own last line break stands for the line's.
  if (trims && signOf(before) === ">") return AS_SPECIFIED | CHAIN_END_KEEPS_INDENTATION | CHAIN_END_KEEPS_LINE;
  const strips = canStandAlone(after) && signOf(after) !== ">" && afterEndsLine && (hasBreak || atStart);
  const shows = (first: boolean, last: boolean, setting: number): number =>
    stripLineEnds(text, first, last) === "" ? 0 : setting;
  const stripsInChain = strips && !endsChain(after);
  return (
    shows(trims, strips, AS_SPECIFIED) |
    shows(trims, stripsInChain, CHAIN_END_KEEPS_INDENTATION) |
    shows(trims && !endsChain(before), stripsInChain, CHAIN_END_KEEPS_LINE)
  );
}

export const TRIMMING: Trimming = {
  settings: AS_SPECIFIED | CHAIN_END_KEEPS_INDENTATION | CHAIN_END_KEEPS_LINE,
  readsWholeLines: true,
  endOfFileEndsLine: true,
  reach,
};
