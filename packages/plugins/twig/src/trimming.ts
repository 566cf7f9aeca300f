import type { Gap, Trimming } from "@dotfmt/markup/kit";
import type { Following } from "./lexer.ts";

/** `-` takes all whitespace, and `~` all but line breaks. A bare `%}` or `#}` takes a line break that touches it. */
function printed({ text, before, after }: Gap<Following>): string {
  const left = before?.closer[0];
  const right = after?.opener[2];
  if (text === "" || left === "-" || right === "-" || before?.data === "dropped") return "";
  let rest = text;
  if (left === "~") rest = rest.replace(/^[ \t]+/, "");
  else if ((left === "%" || left === "#") && before?.data !== "kept") rest = rest.replace(/^(?:\r\n?|\n)/, "");
  return right === "~" ? rest.slice(0, Math.max(rest.lastIndexOf("\n"), rest.lastIndexOf("\r")) + 1) : rest;
}

export const TRIMMING: Trimming<Following> = { settings: [printed] };
