import { stripLineEnds } from "@dotfmt/markup";
import type { Gap, Tag, Trimming } from "@dotfmt/markup/kit";

const prints = (tag: Tag): boolean => tag.opener[2] === "=";
const isStatement = (tag: Tag | undefined): boolean => tag !== undefined && !prints(tag) && tag.opener[2] !== "%";

/** Erubi, as Rails and Sinatra use it: a line that holds only a statement or a comment is dropped. */
function erubi({ text, before, after, beforeStartsLine, afterEndsLine, atStart }: Gap): string {
  if (text === "") return "";
  const hasBreak = text.includes("\n");
  const isMarked = before !== undefined && before.closer !== "%>";
  const trims = hasBreak && (isStatement(before) ? beforeStartsLine : isMarked && prints(before));
  return stripLineEnds(text, trims, (hasBreak || atStart) && isStatement(after) && afterEndsLine);
}

/** Ruby's own ERB with `trim_mode: "-"`: only the marks trim. */
function standardLibrary({ text, before, after, atStart }: Gap): string {
  const trims = before?.closer === "-%>" && /^\r?\n/.test(text);
  return stripLineEnds(text, trims, after?.opener === "<%-" && (atStart || text.includes("\n")));
}

export const TRIMMING: Trimming = { settings: [erubi, standardLibrary], readsWholeLines: true };
