import { stripLineEnds, trimSpace } from "@dotfmt/markup";
import type { Gap, Tag, Trimming } from "@dotfmt/markup/kit";
import { signOf } from "./lexer.ts";

/** All but the tags that print a value lose their line when they stand alone on it. */
const canStandAlone = (tag: Tag | undefined): tag is Tag =>
  tag !== undefined && (tag.isStructural || !["", "{", "&", "*"].includes(signOf(tag)));

const endsChain = (tag: Tag | undefined): boolean =>
  tag?.closes[0]?.branches.some((branch) => trimSpace(branch.code).length > "else".length) ?? false;

function printed(gap: Gap, chainEndTrims: boolean, chainEndStrips: boolean): string {
  const { text, before, after, beforeStartsLine, afterEndsLine, atStart, atEnd } = gap;
  if (before?.closer.includes("~") || after?.opener.includes("~")) return "";
  const hasBreak = text.includes("\n");
  const trims = canStandAlone(before) && beforeStartsLine && (hasBreak || atEnd);
  // A partial alone on its line is indented as that line was, and its own last line break stands for the line's.
  if (trims && signOf(before) === ">") return "\n";
  const strips = canStandAlone(after) && signOf(after) !== ">" && afterEndsLine && (hasBreak || atStart);
  return stripLineEnds(
    text,
    trims && (chainEndTrims || !endsChain(before)),
    strips && (chainEndStrips || !endsChain(after)),
  );
}

export const TRIMMING: Trimming = {
  // Handlebars judges the end of an `else if` chain by the wrong branch. Whichever way that goes, one of these holds.
  settings: [
    (gap) => printed(gap, true, true),
    (gap) => printed(gap, true, false),
    (gap) => printed(gap, false, false),
  ],
  readsWholeLines: true,
  endOfFileEndsLine: true,
};
