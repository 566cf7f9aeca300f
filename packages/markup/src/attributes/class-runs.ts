import type { Context } from "@dotfmt/plugin";
import { isSpace, skipSpace, skipSpaceBack } from "../whitespace.ts";

/** The sigil of a list of classes. Its plugins may change their order, and nothing else. */
export const CLASS_LIST = "class-list";

/** The literal text of a class list, between two pieces of code or the ends of the list. */
export interface ClassText {
  readonly text: string;
  readonly offset: number;
  /** Whether code stands at that end, so that a word which touches it may be only part of a class. */
  readonly followsCode: boolean;
  readonly precedesCode: boolean;
}

/** Stands for a `${…}` of the JavaScript around the template. */
export const HOLE: RegExp = /qz+\d+x/;

const WORD = /[^ \t\r\n]+/g;
// Operators, open quotes and the like are another engine's syntax, in which order counts.
const NO_CLASS = /^[^\p{L}\p{N}]*$|^[%#$]|[:;,=]$|[{}\\]/u;
const BRACKETS = /\[[^[\]]*\]|\([^()[\]]*\)/;

function looksLikeClass(word: string): boolean {
  let rest = word;
  while (BRACKETS.test(rest)) rest = rest.replace(BRACKETS, "_");
  return !NO_CLASS.test(word) && !/[[\]()<>"'`]/.test(rest) && !HOLE.test(word);
}

interface Run {
  readonly start: number;
  readonly end: number;
  readonly classes: string[];
}

/** The whole classes in a text, where there are several. */
function runIn({ text, followsCode, precedesCode }: ClassText): Run | undefined {
  let start = 0;
  let end = text.length;
  if (followsCode) while (start < end && !isSpace(text.charCodeAt(start))) start++;
  if (precedesCode) while (end > start && !isSpace(text.charCodeAt(end - 1))) end--;
  start = skipSpace(text, start, end);
  end = skipSpaceBack(text, end, start);
  const classes = text.slice(start, end).match(WORD) ?? [];
  return classes.length > 1 && classes.every(looksLikeClass) ? { start, end, classes } : undefined;
}

/** The whitespace stays where it is, so the text keeps its length and each line its number of classes. */
function reordered(text: string, { start, end }: Run, classes: readonly string[]): string {
  let next = 0;
  return text.slice(0, start) + text.slice(start, end).replace(WORD, () => classes[next++]) + text.slice(end);
}

/** The text with its whole classes in the order that the project's plugin gives them. */
export async function sortClasses(classText: ClassText, context: Context): Promise<string> {
  const { text, offset } = classText;
  const run = runIn(classText);
  if (!run) return text;
  const region = { sigil: CLASS_LIST, text: run.classes.join(" "), offset: offset + run.start };
  const sorted = (await context.embed({ ...region, onError: "fail" }))?.match(WORD);
  return sorted?.length === run.classes.length ? reordered(text, run, sorted) : text;
}

/** For the guard: one text for all the orders of the same whole classes. */
export function inAlphabeticalOrder(classText: ClassText): string {
  const run = runIn(classText);
  return run ? reordered(classText.text, run, run.classes.sort()) : classText.text;
}
