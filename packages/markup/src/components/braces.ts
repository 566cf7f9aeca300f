import { Char } from "@dotfmt/text";

const BACKSLASH = 92;

/**
 * The index of the brace that closes the one at `open`, or -1. Both engines count braces without reading the Elixir,
 * so those in strings count too, unless they follow a backslash.
 */
export function findClosingBrace(text: string, open: number, limit: number): number {
  let depth = 0;
  for (let at = open; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.OpenBrace) depth++;
    else if (code === Char.CloseBrace && --depth === 0) return at;
    else if (code === BACKSLASH && (text[at + 1] === "{" || text[at + 1] === "}")) at++;
  }
  return -1;
}

/** Whether the engine would read all of `code` back from between braces. */
export function fitsInBraces(code: string): boolean {
  const braced = `{${code}}`;
  return findClosingBrace(braced, 0, braced.length) === braced.length - 1;
}
