import { trimSpace } from "../whitespace.ts";

/** The lines of running text, trimmed, with at most one blank line in a row. */
export function linesOfText(text: string): string[] {
  const lines = text.split("\n").map(trimSpace);
  return lines.filter((line, index) => line !== "" || lines[index - 1] !== "");
}
