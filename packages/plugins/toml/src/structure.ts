import { assertDepth, type Meaning } from "@dotfmt/oxfmt";
import { SourceError } from "@dotfmt/plugin";
import { type AST, ParseError, parseTOML } from "toml-eslint-parser";

function parse(source: string): AST.TOMLProgram {
  try {
    return parseTOML(source, { tomlVersion: "1.1" });
  } catch (error) {
    // The parser has run out of stack.
    if (error instanceof RangeError) assertDepth(Infinity, Math.max(0, source.search(/(?:[[{][^[\]{}]*){20}/)));
    if (!(error instanceof ParseError)) throw error;
    throw new SourceError(
      error.message.replace(/^[A-Z]/, (letter) => letter.toLowerCase()),
      error.index,
    );
  }
}

/** Whether an inline table has a line break or a last comma, which TOML 1.0 refuses. */
function needsNewerToml({ range, body }: AST.TOMLInlineTable, source: string): boolean {
  const starts = [range[0], ...body.map((pair) => pair.range[1])];
  const gaps = starts.map((start, index) => source.slice(start, body[index]?.range[0] ?? range[1]));
  return gaps.some((gap) => gap.includes("\n")) || gaps[body.length].includes(",");
}

function convert(node: AST.TOMLNode, source: string, depth: number): Meaning {
  const [offset, end] = node.range;
  const holding = (type: string, nodes: readonly AST.TOMLNode[], step = 0): Meaning => {
    assertDepth(depth + step, offset);
    return { type, children: nodes.map((child) => convert(child, source, depth + step)), offset, end };
  };
  switch (node.type) {
    case "TOMLTable":
      return holding(node.kind === "array" ? "table in an array" : "table", [node.key, ...node.body]);
    case "TOMLKeyValue":
      return holding("pair", [node.key, node.value]);
    case "TOMLKey":
      return holding("key", node.keys);
    case "TOMLArray":
      return holding("array", node.elements, 1);
    case "TOMLInlineTable":
      return holding(needsNewerToml(node, source) ? "inline table of TOML 1.1" : "inline table", node.body, 1);
    default:
      return { type: node.type === "TOMLValue" ? "value" : "name", value: source.slice(offset, end), offset, end };
  }
}

/** Tables and keys in their order, every name and value as it is spelled, and the comments. */
export function structureOf(source: string): Meaning {
  const { body, comments } = parse(source);
  const entries = { type: "entries", children: body[0].body.map((node) => convert(node, source, 0)) };
  const notes = comments.map(({ value, range }) => ({ type: "comment", value: value.trimEnd(), offset: range[0] }));
  return { type: "document", children: [entries, { type: "comments", children: notes }] };
}
