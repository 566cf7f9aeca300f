import type { Node } from "@dotfmt/plugin";
import { frontMatterOf } from "../front-matter.ts";
import { type InlineRules, spellInline } from "./inline.ts";
import { type Line, type Page, RAW, splitLines, takeFences, takeRawHtml } from "./lines.ts";
import { readTable } from "./table.ts";

// What Python-Markdown makes of a page. It reads a page in chunks, the runs of lines between blank ones, and nests
// by four spaces. Only plain blocks are parsed here: a chunk that an extension may claim is compared as typed.

interface Block {
  type: string;
  value?: string;
  readonly children: Block[];
  readonly lines: readonly Line[];
}

const EXACT = "text as typed";
const INDENT = "    ";
const MOST_DEPTH = 200;
/** Each block of a chunk is found by a search of all the rest, so past this many the rest is exact. */
const MOST_BLOCKS = 40;

const EXTENSION = new RegExp(
  `^(?:${[
    /!!!|\?\?\?|===[!+]* +"|:::|\/\/\//, // admonitions, details, tabs, mkdocstrings and blocks
    /: |\[\^[^\]]*\]:|\*\[[^\]]*\] ?:/, // definitions, footnotes and abbreviations
    /\$\$|\\\[|\\begin\{|;*-+8<-|\[TOC\]/, // math, snippets and the table of contents
    /\{(?![{%])|```|~~~/, // attributes, and a fence that is none
    new RegExp(`${RAW}|</?(?:hr|[a-z]+\\s.*\\bmarkdown)\\b|</[a-z]`),
  ]
    .map(({ source }) => source)
    .join("|")})`,
);
const ITEM = /^ {0,3}(?:(\d+)\.|[*+-]) +/;
const NESTED_ITEM = /^ {4,7}(?:\d+\.|[*+-]) /;
const HEADING = /^(#{1,6})(.*?)(?<!\\)#*$/;
const UNDERLINE = /^[=-]+ *$/;
const RULE = /^ {0,3}([-*_])(?: {0,2}\1){2,} *$/;
const QUOTE = /^ {0,3}> ?/;
const LABEL = /^ {0,3}\[[^[\]]*\]:/;
const REFERENCE = /^ {0,3}(\[[^[\]]*\]): *<?([^\s<>]+)>?(?: +(?:"([^"]*)"|'([^']*)'|\(([^()]*)\)))? *$/;
// MkDocs takes `Key: value` lines at the top of a page as its data.
const DATA = /^ {0,3}[\w-]+:/;

const textsOf = (lines: readonly Line[]): string[] => lines.map(({ text }) => text);
const cut = (line: Line, pattern: RegExp): Line => ({ ...line, text: line.text.replace(pattern, "") });
const dedent = (lines: readonly Line[], width: number): Line[] =>
  lines.map((line) =>
    line.text.startsWith(" ".repeat(width))
      ? { ...line, text: line.text.slice(width), taken: line.taken + width }
      : line,
  );

function add(siblings: Block[], type: string, lines: readonly Line[], value?: string): Block {
  const block = { type, value, children: [], lines };
  siblings.push(block);
  return block;
}

/** The item that a list ends with, if `siblings` ends with a list. */
const openItemOf = (siblings: readonly Block[]): Block | undefined =>
  siblings.at(-1)?.type === "list" ? siblings.at(-1)?.children.at(-1) : undefined;

class Reader {
  private depth = 0;
  private readonly rules: InlineRules;
  private readonly page: Page;

  constructor(page: Page, rules: InlineRules) {
    this.page = page;
    this.rules = rules;
  }

  readChunks(lines: readonly Line[], siblings: Block[]): void {
    for (let start = 0, gap = 0; start < lines.length; start++, gap++) {
      let end = start;
      while (end < lines.length && lines[end].text.trim() !== "") end++;
      if (end === start) continue;
      const chunk = lines.slice(start, end);
      // A definition of a link is taken out, so the code above and below it is one block with both gaps in it.
      if (/^ {0,3}\*?\[.*\]:/.test(chunk[0].text) && siblings.at(-1)?.lines[0].text.startsWith(INDENT))
        add(siblings, "gap", chunk, String(gap));
      if (chunk[0].text.startsWith(INDENT)) this.readIndented(chunk, siblings, gap);
      else this.readChunk(chunk, siblings);
      [start, gap] = [end, 0];
    }
  }

  /** Four spaces for each level lead into the last item of a list. Anywhere else they are code, or an extension's. */
  private readIndented(chunk: readonly Line[], siblings: Block[], gap: number): void {
    let [inside, width] = [siblings, 0];
    for (let item = openItemOf(inside); item && chunk[0].text.startsWith(INDENT, width); item = openItemOf(inside))
      [inside, width] = [item.children, width + INDENT.length];
    const lines = dedent(chunk, width);
    const isCode = lines[0].text.startsWith(INDENT);
    // A gap makes paragraphs of an item's text, and in code its height counts.
    if (!openItemOf(inside) || !ITEM.test(lines[0].text))
      add(
        inside,
        "gap",
        chunk,
        isCode && [EXACT, "reference"].includes(inside.at(-1)?.type ?? "") ? String(gap) : undefined,
      );
    this.readChunk(lines, inside);
  }

  private readChunk(chunk: readonly Line[], siblings: Block[]): void {
    this.depth++;
    for (let rest = chunk, count = 0; rest.length > 0; count++)
      rest = rest.slice(count < MOST_BLOCKS ? this.readBlock(rest, siblings) : this.readExact(rest, siblings));
    this.depth--;
  }

  /** Reads a block of `chunk`, and any before it. Returns how many lines that took. */
  private readBlock(chunk: readonly Line[], siblings: Block[]): number {
    const texts = textsOf(chunk);
    const upTo = (index: number): Line[] => {
      this.readChunk(chunk.slice(0, index), siblings);
      return chunk.slice(index);
    };
    // Indented code shows a fence with its marks.
    if (texts[0].startsWith(INDENT)) {
      add(
        siblings,
        EXACT,
        chunk.flatMap((line) => line.fence ?? line),
      );
      return chunk.length;
    }
    if (this.depth > MOST_DEPTH || texts.some((text) => EXTENSION.test(text))) return this.readExact(chunk, siblings);

    const rows = readTable(texts);
    if (rows) {
      const table = add(siblings, "table", chunk);
      for (const [index, cells] of rows.entries())
        add(table.children, "row", [chunk[index]], cells.map((cell) => spellInline(cell, this.rules)).join("\n"));
      return chunk.length;
    }
    const heading = texts.findIndex((text) => HEADING.test(text));
    if (heading >= 0) {
      const [, marks, title] = HEADING.exec(texts[heading]) ?? [];
      add(siblings, `heading ${marks}`, upTo(heading), spellInline(title, this.rules));
      return heading + 1;
    }
    if (UNDERLINE.test(texts[1] ?? "")) {
      add(siblings, `heading ${texts[1][0]}`, chunk, spellInline(texts[0], this.rules));
      return 2;
    }
    const rule = texts.findIndex((text) => RULE.test(text));
    if (rule >= 0) {
      add(siblings, "rule", upTo(rule));
      return rule + 1;
    }
    const quote = texts.findIndex((text) => QUOTE.test(text));
    if (ITEM.test(texts[0])) this.readList(chunk, siblings);
    else if (texts.some((text) => EXTENSION.test(text.trimStart()))) this.readExact(chunk, siblings);
    else if (quote >= 0) this.readQuote(upTo(quote), siblings);
    else this.readParagraph(chunk, siblings);
    return chunk.length;
  }

  private readExact(chunk: readonly Line[], siblings: Block[]): number {
    // Each line of the paragraph above a definition is a term.
    const above = siblings.findLast(({ type }) => type !== "gap");
    if (above?.type === "paragraph" && /^ *: /.test(chunk[0].text)) [above.type, above.value] = [EXACT, undefined];
    add(siblings, EXACT, chunk);
    return chunk.length;
  }

  private readQuote(chunk: readonly Line[], siblings: Block[]): void {
    const above = siblings.at(-1);
    const quote = above?.type === "quote" ? above : add(siblings, "quote", chunk);
    this.readChunks(
      chunk.map((line) => cut(line, QUOTE)),
      quote.children,
    );
  }

  private readParagraph(chunk: readonly Line[], siblings: Block[]): void {
    const texts = textsOf(chunk);
    if (!texts.some((text) => LABEL.test(text))) {
      add(siblings, "paragraph", chunk, spellInline(texts.join("\n"), this.rules));
    } else if (texts.every((text) => REFERENCE.test(text))) {
      for (const line of chunk) {
        const [, label, address, ...title] = REFERENCE.exec(line.text) ?? [];
        add(siblings, "reference", [line], `${label} ${address} ${title.join("")}`);
      }
    } else add(siblings, EXACT, chunk);
  }

  /** A marker with fewer than four spaces before it starts an item of this list, however it is lined up. */
  private readList(chunk: readonly Line[], siblings: Block[]): void {
    const parts: Line[][] = [];
    for (const line of chunk) {
      const startsNested = NESTED_ITEM.test(line.text) && !parts.at(-1)?.[0].text.startsWith(INDENT);
      if (startsNested || ITEM.test(line.text)) parts.push([]);
      parts[parts.length - 1].push(line);
    }
    const above = siblings.at(-1);
    const list = above?.type === "list" ? above : add(siblings, "list", chunk);
    for (const [index, part] of parts.entries()) {
      const marker = ITEM.exec(part[0].text);
      if (!marker) {
        this.readChunk(dedent(part, INDENT.length), list.children[list.children.length - 1].children);
        continue;
      }
      const kind = marker[1] === undefined ? "bullet" : "number";
      const startsRun = !list.children.at(-1)?.type.startsWith(kind);
      const item = add(
        list.children,
        index === 0 ? `${kind} below a gap` : kind,
        part,
        startsRun ? marker[1] : undefined,
      );
      this.readChunk([cut(part[0], ITEM), ...part.slice(1)], item.children);
    }
  }

  toNode({ type, value, children, lines }: Block): Node {
    return {
      type,
      value: type === EXACT ? lines.map(({ text, taken }) => " ".repeat(taken) + text).join("\n") : value,
      children: children.map((child) => this.toNode(child)),
      offset: this.page.offsetOf(lines[0].number),
    };
  }
}

/** The top-level blocks of a page, and the fences and raw HTML that were taken out of them. */
export function readPythonMarkdown(text: string, page: Page): { blocks: Node[]; taken: Node[] } {
  const frontMatter = frontMatterOf(text);
  const taken: Node[] = [];
  const typed = splitLines(frontMatter.replaceAll(/[^\n]/g, "") + text.slice(frontMatter.length));
  const lines = takeRawHtml(takeFences(typed, page, taken), page, taken);
  const phrases = Array.from(text.matchAll(/^\*\[([^\]\n]* [^\]\n]*)\] ?:/gm), (found) => found[1]);
  const reader = new Reader(page, { showsLineBreaks: page.extensions.showsLineBreaks, phrases });
  const blocks: Block[] = [];
  reader.readChunks(lines, blocks);
  if (DATA.test(text) && blocks[0]?.type === "paragraph") blocks[0].type = EXACT;
  return { blocks: blocks.map((block) => reader.toNode(block)), taken };
}
