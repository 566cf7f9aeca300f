import { words } from "@dotfmt/text";
import type { Tag } from "../dialect.ts";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { endsEveryWord, isPlainText, isSilent, type QuotedValue, reachOf } from "./value.ts";

/** Lists whose items the HTML and ARIA standards part by any amount of whitespace. A script sees them as typed. */
const LISTS = words(
  "srcset sizes imagesrcset imagesizes media rel sandbox allow accept ping headers itemprop itemref itemtype part " +
    "aria-labelledby aria-describedby aria-controls aria-owns",
);

/** A component makes of its attributes whatever it likes. */
const isStandardElement = (name: string): boolean => /^[a-z][a-z\d]*$/.test(name);

function breaksInString(text: string): boolean {
  return text.split("\n").some((line) => /["']|&(?:quot|apos|#)/.test(line.replaceAll(/"[^"]*"|'[^']*'/g, "")));
}

/** A script can read a custom property, and a value with `var()`, as it was typed. */
const breaksInTypedValue = (text: string): boolean =>
  text.split(";").some((declaration) => declaration.includes("--") && declaration.trim().includes("\n"));

/** Whether the indentation of a value's later lines means nothing. */
export function hasLooseLines(value: QuotedValue, isClassList: boolean, { whitespace }: MarkupOptions): boolean {
  const { name, element, stretches } = value;
  if (!isPlainText(value) || stretches.some(({ after }) => after?.code.includes("\n"))) return false;
  if (isClassList) return true;
  if (name !== "style" && !(whitespace === "loose" && LISTS.has(name) && isStandardElement(element))) return false;
  const text = stretches.map(({ text: own, after }) => (after && !isSilent(after) ? `${own}_` : own)).join("");
  return !breaksInString(text) && !(name === "style" && breaksInTypedValue(text));
}

/** The whitespace around one or more line breaks in a value. */
export interface LineBreak {
  readonly text: string;
  /** The value's text before it and after it, as far as the nearest template tags. */
  readonly textBefore: string;
  readonly textAfter: string;
  /** The tags that touch it. */
  readonly before: Tag | undefined;
  readonly after: Tag | undefined;
  /** Which stretch of the value it is in. */
  readonly stretch: number;
  /** Equal for two runs of whitespace exactly where one can stand here in place of the other. */
  effectOf(whitespace: string): number;
}

const WHITESPACE = /[ \t\r\n]+/g;

/** The texts of a value's stretches, with something else for each line break. */
export function replaceLineBreaks(
  document: Document,
  value: QuotedValue,
  texts: readonly string[],
  replace: (lineBreak: LineBreak) => string,
): string[] {
  const isParted = endsEveryWord(document, value);
  return texts.map((whole, stretch) =>
    whole.replace(WHITESPACE, (text, at: number) => {
      if (!text.includes("\n")) return text;
      const textBefore = whole.slice(0, at);
      const textAfter = whole.slice(at + text.length);
      const before = textBefore === "" ? value.stretches[stretch].before : undefined;
      const after = textAfter === "" ? value.stretches[stretch].after : undefined;
      const isAtEnd = (textAfter === "" && !after) || (textBefore === "" && !before);
      const isFree = isAtEnd || (isParted && before !== undefined && isSilent(before));
      const effectOf = (whitespace: string): number => (isFree ? 0 : reachOf(document, whitespace, before, after));
      return replace({ text, textBefore, textAfter, before, after, stretch, effectOf });
    }),
  );
}
