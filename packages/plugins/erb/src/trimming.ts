import { type Gap, stripLineEnds, type Tag, type Trimming } from "@dotfmt/markup";

/** Erubi, as Rails and Sinatra use it: a line that holds only a statement or a comment is dropped. */
const ERUBI = 1;
/** Ruby's own ERB with `trim_mode: "-"`: only the marks trim. */
const STANDARD_LIBRARY = 2;

const prints = (tag: Tag): boolean => tag.opener[2] === "=";
const isStatement = (tag: Tag | undefined): boolean => tag !== undefined && !prints(tag) && tag.opener[2] !== "%";

function reach({ text, before, after, beforeStartsLine, afterEndsLine, atStart }: Gap): number {
  if (text === "") return 0;
  const hasBreak = text.includes("\n");
  const isMarked = before !== undefined && before.closer !== "%>";
  const trims = hasBreak && (isStatement(before) ? beforeStartsLine : isMarked && prints(before));
  const startsLine = hasBreak || atStart;
  const erubi = stripLineEnds(text, trims, startsLine && isStatement(after) && afterEndsLine);
  const standard = stripLineEnds(
    text,
    before?.closer === "-%>" && /^\r?\n/.test(text),
    startsLine && after?.opener === "<%-",
  );
  return (erubi === "" ? 0 : ERUBI) | (standard === "" ? 0 : STANDARD_LIBRARY);
}

export const TRIMMING: Trimming = { settings: ERUBI | STANDARD_LIBRARY, readsWholeLines: true, reach };
