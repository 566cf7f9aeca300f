import { Char } from "@dotfmt/text";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

export const closerOf = (opener: string): string => (opener === '"' ? opener : (CLOSERS[opener] ?? opener));
export const isHeredoc = (delimiter: string): boolean => delimiter.length === 3;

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

const indentations: RegExp[] = [];

/** Takes up to `columns` blanks off each line that starts in `text`. */
export function dedent(text: string, columns: number, startsLine: boolean): string {
  if (columns === 0) return text;
  const rest = text.replace((indentations[columns] ??= new RegExp(`\n[ \t]{1,${columns}}`, "g")), "\n");
  let start = 0;
  while (startsLine && start < columns && start < rest.length && (rest[start] === " " || rest[start] === "\t")) start++;
  return rest.slice(start);
}
