import { Char, codeAt, isBlank, skipBlanks } from "./characters.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

export const closerOf = (opener: string): string => (opener === '"' ? opener : (CLOSERS[opener] ?? opener));
export const isHeredoc = (delimiter: string): boolean => delimiter.length === 3;

/** The delimiter that opens quoted text at `at`. */
export function delimiterAt(source: string, at: number): string {
  const first = source.charAt(at);
  const isTripled =
    (first === '"' || first === "'") &&
    codeAt(source, at + 1) === codeAt(source, at) &&
    codeAt(source, at + 2) === codeAt(source, at);
  return isTripled ? first.repeat(3) : first;
}

/** Where the closing delimiter of a heredoc ends, if the line that starts at `lineStart` holds it. */
export function endOfHeredoc(source: string, lineStart: number, closer: string): number | undefined {
  const at = skipBlanks(source, lineStart);
  return source.startsWith(closer, at) ? at + closer.length : undefined;
}

/** Drops the backslash of each escaped `closer`. Other escapes stay as typed. */
export function unescapeCloser(text: string, closer: string): string {
  let result = "";
  let copied = 0;
  for (let at = text.indexOf("\\"); at !== -1; at = text.indexOf("\\", at + 2)) {
    if (!text.startsWith(closer, at + 1)) continue;
    result += text.slice(copied, at);
    copied = at + 1;
  }
  return copied === 0 ? text : result + text.slice(copied);
}

/** The inverse of `unescapeCloser`. */
export function escapeCloser(text: string, closer: string): string {
  if (!text.includes(closer)) return text;
  let result = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) === Char.Backslash) {
      at++;
    } else if (text.startsWith(closer, at)) {
      result += `${text.slice(copied, at)}\\`;
      copied = at;
      at += closer.length - 1;
    }
  }
  return result + text.slice(copied);
}

/** Takes up to `columns` blanks off each line that starts in `text`. */
export function dedent(text: string, columns: number, startsLine: boolean): string {
  if (columns === 0) return text;
  const lines = text.split("\n");
  for (let index = startsLine ? 0 : 1; index < lines.length; index++) {
    const line = lines[index];
    let cut = 0;
    while (cut < columns && cut < line.length && isBlank(line.charCodeAt(cut))) cut++;
    lines[index] = line.slice(cut);
  }
  return lines.join("\n");
}
