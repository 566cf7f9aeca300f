// The `liquid` tag, in which each line is a tag without delimiters.
import type { FoundTag } from "@dotfmt/markup/kit";
import { words } from "@dotfmt/text";

const LINE = /(?=[^ \t\r\n])(#|\w*)([^\n]*)/g;

export interface Line {
  readonly name: string;
  /** Where its name starts, and where the line ends. */
  readonly start: number;
  readonly end: number;
  readonly isInComment: boolean;
}

/** The lines that are not blank. */
export function linesOf(code: string): Line[] {
  const lines: Line[] = [];
  let comments = 0;
  LINE.lastIndex = 0;
  for (let match = LINE.exec(code); match; match = LINE.exec(code)) {
    const [, name, rest] = match;
    const end = LINE.lastIndex;
    if (name === "endcomment" && comments > 0) comments--;
    lines.push({ name, start: end - rest.length - name.length, end, isInComment: comments > 0 });
    if (name === "comment") comments++;
  }
  return lines;
}

const PRINT_NOTHING = words(
  "# assign case comment else elsif endcase endcomment endfor endif endunless for if unless when",
);

export function roleOfLines(code: string): FoundTag["role"] {
  let role: FoundTag["role"] = "silent";
  let captures = 0;
  for (const { name, isInComment } of linesOf(code)) {
    if (isInComment || PRINT_NOTHING.has(name)) continue;
    if (name === "capture" || name === "endcapture") captures += name === "capture" ? 1 : -1;
    else if (name === "break" || name === "continue") role = "jumps";
    else if (captures === 0) return "prints";
  }
  return role;
}
