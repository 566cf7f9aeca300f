import { structuredPatch, type StructuredPatchHunk } from "diff";
import { type Paint, printable } from "../terminal.ts";

// Past this many edits the search for the shortest diff gets slow, and nobody reads it line by line.
const MOST_EDITS = 2000;

function replaceAll(before: string, after: string): StructuredPatchHunk {
  const marked = (text: string, mark: string): string[] =>
    text
      .replace(/\n$/, "")
      .split("\n")
      .map((line) => mark + line);
  const [removed, added] = [marked(before, "-"), marked(after, "+")];
  return { oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines: [...removed, ...added] };
}

export function unifiedDiff(path: string, before: string, after: string, paint: Paint): string {
  const patch = structuredPatch(path, path, before, after, "", "", { context: 3, maxEditLength: MOST_EDITS });
  // A carriage return is only worth showing where the line endings are what changes.
  const hidesReturns = before.includes("\r\n") === after.includes("\r\n");
  const lines = [paint("bold", `--- ${path}`), paint("bold", `+++ ${path}`)];
  for (const hunk of patch?.hunks ?? [replaceAll(before, after)]) {
    lines.push(paint("cyan", `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`));
    for (const line of hunk.lines) {
      const text = printable(hidesReturns && line.endsWith("\r") ? line.slice(0, -1) : line);
      lines.push(line.startsWith("-") ? paint("red", text) : line.startsWith("+") ? paint("green", text) : text);
    }
  }
  return `${lines.join("\n")}\n`;
}
