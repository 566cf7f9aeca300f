import type { Node } from "@dotfmt/plugin";
import { group, leaf, type Reader } from "../reader.ts";
import { type Syntax, textWithin } from "../syntax.ts";
import { anatomyOf, decode } from "./python-strings.ts";

interface Line {
  readonly columns: number;
  readonly text: string;
}

interface Example {
  /** The line after it. */
  readonly end: number;
  readonly code: string;
}

const TAB_COLUMNS = 8;

function lineOf(line: string): Line {
  const text = line.trim();
  let columns = 0;
  for (const space of line.slice(0, line.indexOf(text)))
    columns += space === "\t" ? TAB_COLUMNS - (columns % TAB_COLUMNS) : 1;
  return { columns, text };
}

function codeOf(lines: readonly Line[]): string {
  const margin = Math.min(...lines.filter(({ text }) => text !== "").map(({ columns }) => columns));
  return lines.map(({ columns, text }) => (text === "" ? "" : " ".repeat(columns - margin) + text)).join("\n");
}

/** The example that starts at a line: a doctest, or the code of a Markdown fence or of a reStructuredText block. */
function exampleAt(lines: readonly Line[], start: number): Example | undefined {
  const endBefore = (stops: (line: Line) => boolean): number => {
    const end = lines.findIndex((line, index) => index > start && stops(line));
    return end === -1 ? lines.length : end;
  };
  if (lines[start].text.startsWith(">>> ")) {
    const end = endBefore(({ text }) => !/^\.\.\.(?: |$)/.test(text));
    return {
      end,
      code: lines
        .slice(start, end)
        .map(({ text }) => text.slice(4))
        .join("\n"),
    };
  }
  if (lines[start].text === "") return undefined;
  const before = lines.slice(0, start).findLast(({ text }) => text !== "" && !/^:[\w-]+:(?: |$)/.test(text));
  const fence = /^(?:```|~~~)/.exec(before?.text ?? "")?.[0];
  const isOpening = fence && lines.slice(0, start).filter(({ text }) => text.startsWith(fence)).length % 2 === 1;
  const isBlock =
    before && /::$|^\.\. (?:code-block|sourcecode)::/.test(before.text) && lines[start].columns > before.columns;
  if (!isOpening && !isBlock) return undefined;
  let end = endBefore(({ text, columns }) =>
    isOpening ? text.startsWith(fence) : text !== "" && columns <= (before?.columns ?? 0),
  );
  while (!isOpening && lines[end - 1].text === "") end--;
  return { end, code: codeOf(lines.slice(start, end)) };
}

/** A docstring counts by its lines, and by which are indented further than which. Undefined for any other node. */
export function readDocstring(node: Syntax, reader: Reader): Node[] | undefined {
  const strings = node.type === "concatenated_string" ? node.children.filter(({ type }) => type === "string") : [node];
  const pieces = strings.map((string) => ({ string, ...anatomyOf(string) }));
  if (!node.type.endsWith("string") || pieces.some(({ prefix }) => /[bft]/.test(prefix))) return undefined;

  const { formatsExamples } = reader.settings;
  const typed = pieces.map(({ string, span }) => textWithin(string, ...span));
  const value = pieces.map(({ prefix }, index) => decode(typed[index], prefix)).join("");
  // Escapes stay as typed where lines are indented anew, so `\n` starts no line there.
  const isTall = typed.length === 1 && typed[0].includes("\n") && !typed[0].includes("\\\n");
  const lines = (isTall ? typed[0] : value).trimEnd().split("\n").map(lineOf);
  const prefix = isTall ? pieces[0].prefix : "r";

  const parts: (Line | Node)[] = [];
  for (let index = 0; index < lines.length;) {
    const example = formatsExamples ? exampleAt(lines, index) : undefined;
    const parsed = example && reader.parse(example.code, node.offset);
    if (example && parsed) {
      parts.push(...group("example", node, reader.readParsed(parsed)));
      index = example.end;
    } else {
      parts.push(index === 0 ? { ...lines[0], columns: -1 } : lines[index]);
      index++;
    }
  }
  const isLine = (part: Line | Node): part is Line => "columns" in part;
  // A blank line at the start of an example is the example's own.
  const kept = parts.filter((part, index) => !(isLine(part) && part.text === "" && formatsExamples && index > 0));
  const depths = [...new Set(kept.flatMap((part) => (isLine(part) && part.text !== "" ? part.columns : [])))].sort(
    (a, b) => a - b,
  );
  const spell = ({ columns, text }: Line): string =>
    text === "" ? "" : " ".repeat(depths.indexOf(columns)) + decode(text, prefix).trim();
  return group(
    "docstring",
    node,
    kept.map((part) => (isLine(part) ? leaf("docstring line", spell(part), node.offset) : part)),
  );
}
