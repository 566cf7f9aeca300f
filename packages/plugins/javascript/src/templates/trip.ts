import { placeholder, unusedPrefix } from "@dotfmt/oxfmt";
import { escape, escapesIn, unescape } from "./escapes.ts";
import { type Family, familyOf } from "./family.ts";
import { readingOfHtm } from "./htm.ts";
import { endsInsideExactText, startsInsideExactText } from "./markup.ts";
import { standInsFor } from "./stand-ins.ts";
import { indentationsOfHoles, surroundingsOf } from "./surroundings.ts";
import type { Template } from "./template.ts";

/** A hole, or an escape that keeps its spelling. */
interface Gap {
  readonly raw: string;
  readonly isHole: boolean;
}

/** A template as plain text with a placeholder in each gap, and the way back. */
export interface Trip {
  readonly text: string;
  /** What formatting must not change: the gaps' kinds and surroundings, every escape, and what the tag makes of spaces. */
  readonly signature: string;
  /** The raw texts around the holes; undefined unless each placeholder is there once, in order. */
  unpack(formatted: string): string[] | undefined;
}

const STARTS_WITH_STATEMENT =
  /^(?:\s|\/\/.*\n|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/)*(?:import|export|const|let|var|(?:async )?function|class|if|for|while|do|switch|try|return|throw|interface|type|enum|declare)(?![\w$])/;

/** Whether the text is a piece for other code, or has a hole where a plugin may move what is beside it. */
function mustStay(pieces: readonly string[], family: Family, { readings }: Template): boolean {
  const plain = pieces.join(" ");
  if (plain.trim() === "") return true;
  switch (family) {
    case "style":
      // It may be a value or a selector.
      return !/[;{]/.test(plain);
    case "script":
      // It may be an expression, which a semicolon would end.
      return !plain.trimEnd().endsWith(";") && !STARTS_WITH_STATEMENT.test(plain);
    case "graphql":
      // A block string's margin depends on the lines of a hole in it.
      return pieces.slice(0, -1).some((piece) => piece.split('"""').length % 2 === 0);
    case "markup":
      if (readings.dedents && /<(?:pre|textarea)[\s>]/i.test(plain)) return true;
      return startsInsideExactText(plain) || endsInsideExactText(plain);
    default:
      return false;
  }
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

function splitAtGaps({ texts, holes }: Template): { pieces: string[]; gaps: Gap[] } | undefined {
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
export function packTemplate(template: Template, widthOf: (hole: string) => number = () => 0): Trip | undefined {
  const { sigil, texts: typed, readings, whitespace } = template;
  const split = splitAtGaps(template);
  if (!split) return undefined;
  const { pieces, gaps } = split;
  const family = familyOf(sigil);
  if (whitespace?.isHidden || mustStay(pieces, family, template)) return undefined;

  const prefix = unusedPrefix(pieces.join(" "));
  const numbers = numberGaps(pieces, gaps);
  const standIns = standInsFor(pieces, family);
  const placeholders = standIns.map(({ before, after }, index) => {
    const width = widthOf(gaps[numbers[index]].raw) - before.length - after.length;
    return before + placeholder(prefix, numbers[index], width) + after;
  });
  const signature = [
    ...standIns.map(({ before, after }) => before + after),
    ...surroundingsOf(pieces, family),
    ...typed.flatMap(escapesIn),
    readings.mayBeHtm ? readingOfHtm(typed) : "",
    readings.dedents ? indentationsOfHoles(typed) : "",
  ];

  return {
    text:
      pieces[0] + placeholders.map((word, index) => word + pieces[index + 1].slice(standIns[index].absorbs)).join(""),
    signature: signature.join("\n"),
    unpack(formatted) {
      if (formatted.toLowerCase().split(prefix).length !== gaps.length + 1) return undefined;
      const texts = [""];
      let end = 0;
      for (const [index, word] of placeholders.entries()) {
        const start = formatted.indexOf(word, end);
        if (start === -1) return undefined;
        texts[texts.length - 1] += escape(formatted.slice(end, start)) + (gaps[index].isHole ? "" : gaps[index].raw);
        if (gaps[index].isHole) texts.push("");
        if (standIns[index].absorbs > 0) texts[texts.length - 1] += ";";
        end = start + word.length;
      }
      texts[texts.length - 1] += escape(formatted.slice(end));
      return texts;
    },
  };
}
