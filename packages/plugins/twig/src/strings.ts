import { SourceError } from "@dotfmt/plugin";

const PLAIN_STRING = /'[^'\\]*'|"[^"\\#]*"/y;

/** The offset past the string that starts at `start`. In double quotes, `#{…}` holds code with strings of its own. */
export function endOfString(source: string, start: number): number {
  PLAIN_STRING.lastIndex = start;
  if (PLAIN_STRING.test(source)) return PLAIN_STRING.lastIndex;
  // The quotes and braces that are open, innermost last.
  const open = [source[start]];
  for (let at = start + 1; at < source.length; at++) {
    const char = source[at];
    const within = open[open.length - 1];
    if (within === "{") {
      if (char === "}") open.pop();
      else if (char === "{" || char === '"' || char === "'") open.push(char);
    } else if (char === "\\") {
      at++;
    } else if (char === within) {
      open.pop();
      if (open.length === 0) return at + 1;
    } else if (char === "#" && within === '"' && source[at + 1] === "{") {
      open.push(source[++at]);
    }
  }
  throw new SourceError("this string is never closed", start);
}
