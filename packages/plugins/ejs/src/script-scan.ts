import { readCodeLines } from "@dotfmt/markup";

export interface ScriptScan {
  /** The code with each string reduced to `"`, and no comments. */
  readonly code: string;
  readonly hasTallLiteral: boolean;
  readonly endsIn: "code" | "literal" | "block comment";
}

const HAS_STRING_OR_COMMENT = /["'`/]/;

export function scanScript(text: string): ScriptScan {
  if (!HAS_STRING_OR_COMMENT.test(text)) return { code: text.trim(), hasTallLiteral: false, endsIn: "code" };
  // The line after the last says what the code ends inside of.
  const lines = readCodeLines(`${text}\n`, 0, text.length + 1, [], "script");
  const { within } = lines[lines.length - 1];
  return {
    code: lines
      .map(({ code }) => code)
      .join("\n")
      .trim(),
    hasTallLiteral: lines.some((line) => line.within === "literal"),
    endsIn: within === "comment" ? "block comment" : within,
  };
}
