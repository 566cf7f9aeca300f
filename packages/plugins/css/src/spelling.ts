import type { Token } from "./tokenize.ts";

const NUMBER = /^(\d*)(?:\.(\d+))?(?:e([+-]?\d+))?/i;
const HEX_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

function canonicalNumber(text: string): string {
  const [digits = "", whole, fraction = "", exponent = "0"] = NUMBER.exec(text) ?? [];
  let fractionEnd = fraction.length;
  while (fraction[fractionEnd - 1] === "0") fractionEnd--;
  const decimals = fractionEnd > 0 ? `.${fraction.slice(0, fractionEnd)}` : "";
  const power = Number(exponent) === 0 ? "" : `e${Number(exponent)}`;
  return `${whole || "0"}${decimals}${power}${text.slice(digits.length).toLowerCase()}`;
}

/** A string's text without its quotes, and without the escapes that only the choice of quotes asks for. */
export function stringContent(text: string): string {
  return text
    .slice(1, -1)
    .replaceAll(/\\[^]/g, (escape) => (escape === '\\"' || escape === "\\'" ? escape[1] : escape));
}

/** For a word whose case CSS ignores. One in camel case is meant for another reader, such as React Native. */
export const anyCase = (word: string): string => (/[a-z][A-Z]/.test(word) ? word : word.toLowerCase());

export function commentContent(text: string): string {
  const lines = text.split("\n");
  return lines.map((line) => line.trim()).join("\n");
}

/** One spelling for all those of a token in a value that mean the same. */
export function canonicalValue({ kind, text }: Token): string {
  if (kind === "number") return canonicalNumber(text);
  if (kind === "url") return `${text.slice(0, 4).toLowerCase()}${text.slice(4, -1).trim()})`;
  return HEX_COLOR.test(text) ? text.toLowerCase() : text;
}
