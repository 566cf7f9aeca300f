// What Mako makes of a tag. The proof compares this, so it shares nothing with the speller.
import { meaningOfCode, trimLines } from "@dotfmt/markup";
import type { Tag } from "@dotfmt/markup/kit";
import type { Kind } from "./lexer.ts";
import { logicalLinesOf, scanPython } from "./python-scan.ts";

const TAB_STOP = 8;

function widthOf(indentation: string): number {
  let width = 0;
  for (const char of indentation) width += char === "\t" ? TAB_STOP - (width % TAB_STOP) : 1;
  return width;
}

/** Each statement, with the rank of its indentation among those of the block. */
function meaningOfStatements(code: string): string {
  const lines = logicalLinesOf(code, scanPython(code));
  const widths = lines.filter(({ isComment }) => !isComment).map(({ indentation }) => widthOf(indentation));
  const ranks = new Map([...new Set(widths)].sort((a, b) => a - b).map((width, rank) => [width, rank]));
  const meanings = lines.map(
    ({ indentation, text, isComment }) =>
      " ".repeat(isComment ? 0 : (ranks.get(widthOf(indentation)) ?? 0)) + trimLines(text),
  );
  return meanings.join("\n");
}

function meaningOfExpression(code: string): string {
  const bar = code.includes("|") ? scanPython(code).bar : -1;
  return bar === -1 ? trimLines(code) : `${trimLines(code.slice(0, bar))}|${trimLines(code.slice(bar + 1))}`;
}

const WORD = /"[^"]*"|'[^']*'|[=,]|[^\s"'=,]+/g;

export function meaning(tag: Tag<Kind>): string {
  const { opener, code, closer, data } = tag;
  if (tag.isLiteral) return meaningOfCode(tag);
  if (data === "expression") return opener + meaningOfExpression(code) + closer;
  if (data === "python") return `${opener} ${meaningOfStatements(code)} ${closer}`;
  if (data === "line") return opener + trimLines(code).replace(/^(\w+)\s+/, "$1 ");
  return data === "start" ? opener + (code.match(WORD) ?? []).join(" ") + closer : meaningOfCode(tag);
}
