import { type Token, tokenize } from "./tokens.ts";

// YAML 1.2 wants the later lines of a quoted scalar or a flow collection indented more than its key. libyaml, PyYAML
// and their kin take no notice of that indentation, so real files often lack it, and adding it changes no data.

// Each costs a pass over the text.
const MOST_MENDS = 100;

const QUOTED = /^(?:"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*(?:''[^']*)*'(?!'))$/;

const isQuoted = ({ type }: Token): boolean => type === "single-quoted-scalar" || type === "double-quoted-scalar";

function stepOf({ type }: Token): number {
  if (type === "flow-map-start" || type === "flow-seq-start") return 1;
  return type === "flow-map-end" || type === "flow-seq-end" ? -1 : 0;
}

const isCutShort = (token: Token): boolean =>
  token.type === "flow-error-end" || (isQuoted(token) && !QUOTED.test(token.lexeme));

const columnOf = (text: string, offset: number): number => offset - text.lastIndexOf("\n", offset) - 1;

/** The start of the first value that the lexer ends before its closing mark, or whose bracket may close too far left. */
function findLooseValue(source: string): number | undefined {
  let depth = 0;
  let start = 0;
  for (const token of tokenize(source)) {
    if (depth === 0) start = token.offset;
    if (isCutShort(token)) return start;
    const closes = depth === 1 && stepOf(token) < 0;
    const isBelow = closes && source.lastIndexOf("\n", token.offset) > start;
    if (isBelow && columnOf(source, token.offset) < columnOf(source, start)) return start;
    depth = Math.max(0, depth + stepOf(token));
  }
  return undefined;
}

/** The length of the value that a text starts with. At the top of a document, any indentation will do. */
function lengthOfValue(text: string): number | undefined {
  let depth = 0;
  for (const token of tokenize(text)) {
    if (isCutShort(token)) return undefined;
    depth += stepOf(token);
    if (depth === 0 && token.type !== "doc-mode") return token.offset + token.lexeme.length;
  }
  return undefined;
}

/** Indents the later lines of each such value enough for YAML 1.2. No line is added or removed. */
export function indentLooseLines(source: string): string {
  let text = source;
  for (let mends = 0; mends < MOST_MENDS; mends++) {
    const start = findLooseValue(text);
    const length = start === undefined ? undefined : lengthOfValue(text.slice(start));
    if (start === undefined || length === undefined) break;
    const margin = " ".repeat(columnOf(text, start) + 1);
    const value = text.slice(start, start + length).replaceAll(/\n(?=[^\n])/g, `\n${margin}`);
    text = text.slice(0, start) + value + text.slice(start + length);
  }
  return text;
}
