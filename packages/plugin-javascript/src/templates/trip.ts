import { escape, escapesIn, unescape } from "./escapes.ts";
import { familyOf } from "./family.ts";
import { standInsFor } from "./stand-ins.ts";
import type { Template } from "./template.ts";

/** A hole, or an escape that keeps its spelling. */
interface Gap {
  readonly raw: string;
  readonly isHole: boolean;
}

/** A template as plain text with a placeholder in each gap, and the way back. */
export interface Trip {
  readonly text: string;
  /** What formatting must not change: the gaps' kinds, the words that touch them, and every escape. */
  readonly signature: string;
  /** The raw texts around the holes; undefined unless each placeholder is there once, in order. */
  unpack(formatted: string): string[] | undefined;
}

type Body = Pick<Template, "sigil" | "texts" | "holes">;

const WORD_CHARACTER = /[\p{L}\p{N}_%#.@$\\-]/u;

/** The characters at one end of a text that would fuse with a hole's value into one word. */
function wordAt(end: "start" | "end", text: string): string {
  let length = 0;
  while (WORD_CHARACTER.test(text.charAt(end === "start" ? length : text.length - length - 1))) length++;
  return end === "start" ? text.slice(0, length) : text.slice(text.length - length);
}

/** Letters that the text does not have in a row, in any case. */
function unusedPrefix(text: string): string {
  const lowerCase = text.toLowerCase();
  let prefix = "qz";
  while (lowerCase.includes(prefix)) prefix += prefix.at(-1);
  return prefix;
}

/** The number of each gap's placeholder. `</${tag}>` gets that of its `<${tag}`, so that the element closes. */
function numberGaps(pieces: readonly string[], gaps: readonly Gap[]): number[] {
  const opened = new Map<string, number>();
  return gaps.map(({ raw }, index) => {
    const code = raw.replaceAll(/[\s"'(),]/g, "");
    if (pieces[index].endsWith("<") && !opened.has(code)) opened.set(code, index);
    return (pieces[index].endsWith("<") || pieces[index].endsWith("</") ? opened.get(code) : undefined) ?? index;
  });
}

function splitAtGaps({ texts, holes }: Body): { pieces: string[]; gaps: Gap[] } | undefined {
  const pieces: string[] = [];
  const gaps: Gap[] = [];
  for (const [index, raw] of texts.entries()) {
    const plain = unescape(raw);
    if (!plain) return undefined;
    for (const piece of plain.pieces) pieces.push(piece);
    for (const kept of plain.escapes) gaps.push({ raw: kept, isHole: false });
    if (index < holes.length) gaps.push({ raw: holes[index], isHole: true });
  }
  return { pieces, gaps };
}

/**
 * Undefined for a template that cannot travel. `widthOf` pads each placeholder, so that lines break where they
 * would with the holes in them.
 */
export function packTemplate(body: Body, widthOf: (hole: string) => number = () => 0): Trip | undefined {
  const split = splitAtGaps(body);
  if (!split) return undefined;
  const { pieces, gaps } = split;
  const family = familyOf(body.sigil);
  const plain = pieces.join(" ");
  // Without these it may be a value or a selector, to be spliced into other styles.
  if (plain.trim() === "" || (family === "style" && !/[;{]/.test(plain))) return undefined;

  const prefix = unusedPrefix(plain);
  const numbers = numberGaps(pieces, gaps);
  const standIns = standInsFor(pieces, family);
  const placeholders = standIns.map(({ before, after }, index) => {
    const width = widthOf(gaps[numbers[index]].raw) - before.length - after.length;
    return `${before}${`${prefix}${numbers[index]}`.padEnd(width - 1, "x")}x${after}`;
  });
  const neighbours = standIns.map((standIn, index) => {
    const touchesGap = pieces[index] === "" && index > 0;
    return [
      standIn.before,
      standIn.after,
      touchesGap,
      wordAt("end", pieces[index]),
      wordAt("start", pieces[index + 1]),
    ].join(" ");
  });

  return {
    text:
      pieces[0] +
      placeholders.map((placeholder, index) => placeholder + pieces[index + 1].slice(standIns[index].absorbs)).join(""),
    signature: [...neighbours, ...body.texts.flatMap(escapesIn)].join("\n"),
    unpack(formatted) {
      if (formatted.toLowerCase().split(prefix).length !== gaps.length + 1) return undefined;
      const texts = [""];
      let end = 0;
      for (const [index, placeholder] of placeholders.entries()) {
        const start = formatted.indexOf(placeholder, end);
        if (start === -1) return undefined;
        texts[texts.length - 1] += escape(formatted.slice(end, start)) + (gaps[index].isHole ? "" : gaps[index].raw);
        if (gaps[index].isHole) texts.push("");
        if (standIns[index].absorbs > 0) texts[texts.length - 1] += ";";
        end = start + placeholder.length;
      }
      texts[texts.length - 1] += escape(formatted.slice(end));
      return texts;
    },
  };
}
