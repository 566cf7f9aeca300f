import { columnCount } from "@dotfmt/plugin";
import { replaceSpans } from "@dotfmt/text";
import { frontMatterOf } from "../front-matter.ts";
import type { Tag } from "../tags/find-tags.ts";

/** A text in which oxfmt sees each tag as one word of the same width, and no front matter that it might not know. */
export interface Mask {
  readonly text: string;
  /** `text` with a `GLUE` for the space on each side of a tag in a sentence, so that no line wraps there. */
  glued(): string;
  /** Puts the front matter and the tags back into a text that was made from `text`, or into a part of one. */
  restore(masked: string): string;
}

// Canadian syllabics: several hundred letters, each one column wide.
const LETTERS = /[\u1401-\u166c]/g;
const ALPHABET = Array.from({ length: 0x166c - 0x1400 }, (_, index) => String.fromCharCode(0x1401 + index));
/** A space that does not break. */
export const GLUE = "\u2007";
const DIGITS = 3;
const STAND_IN = "---\nfront: matter\n---\n";

export function mask(source: string, tags: readonly Tag[]): Mask {
  const used = new Set(tags.length > 0 ? source.match(LETTERS) : []);
  const [filler, ...digits] = tags.length > 0 ? ALPHABET.filter((letter) => !used.has(letter)) : [];
  const words = new Map<string, string>();
  const spell = (number: number): string =>
    Array.from(
      { length: DIGITS },
      (_, place) => digits[Math.floor(number / digits.length ** place) % digits.length],
    ).join("");
  // In a text that uses nearly all of the letters the tags go unmasked, and edits to them are turned down later.
  const maskable = digits.length ** DIGITS >= tags.length ? tags : [];
  const masked = replaceSpans(source, maskable, ({ start, end }) => {
    const typed = source.slice(start, end);
    const word = words.get(typed) ?? spell(words.size).padEnd(columnCount(typed.split("\n", 1)[0]), filler);
    words.set(typed, word);
    return word;
  });

  const frontMatter = frontMatterOf(source);
  const typedByWord = new Map(Array.from(words, ([typed, word]) => [word, typed]));
  const word = words.size > 0 ? new RegExp(`[${digits.join("")}]{${DIGITS}}${filler}*`, "g") : undefined;
  const text = frontMatter === "" ? masked : STAND_IN + masked.slice(frontMatter.length);
  return {
    text,
    glued() {
      if (!word || text.includes(GLUE)) return text;
      const beside = `(?= *${word.source})(?<=\\p{L}\\S{0,9}) +|(?= )(?<=${word.source}) +(?=\\S)`;
      return text.replaceAll(new RegExp(beside, "gu"), GLUE);
    },
    restore(made) {
      const body = word ? made.replaceAll(word, (found) => typedByWord.get(found) ?? found) : made;
      const hasStandIn = frontMatter !== "" && body.startsWith(STAND_IN);
      return hasStandIn ? `${frontMatter.trimEnd()}\n${body.slice(STAND_IN.length)}` : body;
    },
  };
}
