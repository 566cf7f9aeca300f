import { SourceError } from "@dotfmt/plugin";
import MarkdownIt, { type Env, type Token } from "markdown-it";
// @ts-expect-error -- the package ships no types
import footnotes from "markdown-it-footnote";
import { frontMatterOf } from "./front-matter.ts";

const MOST_DEPTH = 200;

// The tokens are to say what was written and where, so nothing is dropped, moved or made safe.
const parser = new MarkdownIt({ html: true, maxNesting: MOST_DEPTH + 10 }).use(footnotes);
parser.disable(["strip_references", "footnote_tail", "footnote_inline"]);
// A footnote's token does not say where it starts, so the first line of each top-level block is noted here.
parser.block.ruler.before("table", "note_start", ({ level, env, tokens }, line) => {
  if (level === 0) (env.firstLines as Map<number, number> | undefined)?.set(tokens.length, line);
  return false;
});
parser.validateLink = () => true;

export interface Document {
  readonly text: string;
  readonly frontMatter: string;
  /** The tokens of each top-level block. */
  readonly blocks: readonly (readonly Token[])[];
  /** Where each of those starts. */
  readonly starts: readonly number[];
  /** Where a line starts, counted from 0; past the last, the end of the text. */
  offsetOf(line: number): number;
}

/** Parses CommonMark with GitHub's tables, strikethrough and footnotes, and front matter. */
export function parseMarkdown(text: string): Document {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length)];
  const offsetOf = (line: number): number => lineStarts[line] ?? text.length;
  const frontMatter = frontMatterOf(text);
  const blocks: Token[][] = [];
  const starts: number[] = [];
  const firstLines = new Map<number, number>();
  const body = frontMatter.replaceAll(/[^\n]/g, "") + text.slice(frontMatter.length);
  for (const [index, token] of parser.parse(body, { firstLines }).entries()) {
    if (token.level > MOST_DEPTH)
      throw new SourceError(`this is nested more than ${MOST_DEPTH} deep`, offsetOf(token.map?.[0] ?? 0));
    if (token.level === 0 && token.nesting !== -1) {
      blocks.push([]);
      starts.push(offsetOf(firstLines.get(index) ?? 0));
    }
    blocks[blocks.length - 1].push(token);
  }
  return { text, frontMatter, blocks, starts, offsetOf };
}

/** The text of the lines that a token covers. */
function linesOf({ map }: Token, document: Document): string {
  return map ? document.text.slice(document.offsetOf(map[0]), document.offsetOf(map[1])) : "";
}

/** The label, address and title of a link definition. The parser itself keeps only the first of each label. */
export function readDefinition(token: Token, document: Document): string {
  const lines = linesOf(token, document);
  const environment: Env = {};
  parser.parse(lines.slice(lines.indexOf("[")).replaceAll(/\n[> \t]+/g, "\n"), environment);
  return JSON.stringify(environment.references ?? lines);
}
