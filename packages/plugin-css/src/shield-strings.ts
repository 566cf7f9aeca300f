import { type Syntax, type Token, tokenize } from "./tokenize.ts";

export interface Shielded {
  readonly text: string;
  restore(output: string): string;
}

const MARK = "\ue000";

const isAtRisk = ({ kind, text }: Token): boolean => kind === "string" && text.includes("#{") && /["']/.test(text.slice(1, -1));

/**
 * oxfmt respells the quotes and numbers inside an SCSS string that holds both an interpolation and quotes, such as an
 * inline SVG. Those strings travel as plain ones of the same length.
 */
export function shieldStrings(source: string, syntax: Syntax): Shielded {
  const tokens = syntax === "scss" && source.includes("#{") && !source.includes(MARK) ? tokenize(source, syntax) : [];
  const strings = tokens.filter(isAtRisk).map(({ text }) => text);
  if (strings.length === 0) return { text: source, restore: (output) => output };
  let next = 0;
  return {
    text: tokens.map((token) => (isAtRisk(token) ? `"${MARK.padEnd(token.text.length - 2, "x")}"` : token.text)).join(""),
    restore: (output) => output.replaceAll(/["']\ue000x*["']/g, () => strings[next++]),
  };
}
