import type { Node } from "@dotfmt/plugin";
import type { Extensions } from "../readers.ts";

// Python-Markdown takes fences and raw HTML out of a page before it looks for blocks. So does this.

export interface Line {
  readonly text: string;
  /** The line of the page that it comes from, counted from 0. */
  readonly number: number;
  /** How many spaces the lists around it have taken from its start. */
  readonly taken: number;
  /** The lines of the fence that it stands for. */
  readonly fence?: readonly Line[];
}

/** Stand in a line for what was taken out. */
export const FENCE = "\ufffc";
export const RAW = "\ufffc\ufffc";

export interface Page {
  readonly extensions: Extensions;
  offsetOf(line: number): number;
  /** Whether CommonMark also finds a fence from line `first` to line `last`, and so has compared its code. */
  sharesFence(first: number, last: number): boolean;
}

function expandTabs(line: string): string {
  let added = 0;
  return line.replaceAll("\t", (_, index: number) => {
    const width = 4 - ((index + added) % 4);
    added += width - 1;
    return " ".repeat(width);
  });
}

export const splitLines = (text: string): Line[] =>
  text
    .split(/\r\n?|\n/)
    .map((line, number) => ({ text: /^[ \t]*$/.test(line) ? "" : expandTabs(line), number, taken: 0 }));

const OPENING =
  /^([> ]*)(`{3,}|~{3,}) *([\w#.+-]*(?: *\{.*\}|(?: *(?:title|hl_lines|linenums)=(?:"[^"]*"|'[^']*'))*)) *$/;

const quotesIn = (prefix: string): number => prefix.split(">").length - 1;

/** The line that closes the fence, or the one at which it turns out to be none. */
function findClosing(lines: readonly Line[], first: number, prefix: string, marks: string): [number, boolean] {
  for (let index = first + 1; index < lines.length; index++) {
    const { text } = lines[index];
    const margin = /^[> ]*/.exec(text.slice(0, prefix.length))?.[0] ?? "";
    const code = text.slice(margin.length).trimEnd();
    if (quotesIn(margin) !== quotesIn(prefix) || (code !== "" && margin.length < prefix.length)) return [index, false];
    if (code === marks) return [index, true];
  }
  return [lines.length - 1, false];
}

export function takeFences(lines: readonly Line[], page: Page, taken: Node[]): Line[] {
  const left: Line[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const [, prefix = "", marks, info] = OPENING.exec(line.text) ?? [];
    const [last, isClosed] = marks ? findClosing(lines, index, prefix, marks) : [index, false];
    if (isClosed) {
      const isCompared = page.sharesFence(index, last) && (prefix === "" || page.extensions.nestsFences);
      const typed = isCompared ? [] : lines.slice(index, last + 1).map(({ text }) => text);
      taken.push({ type: "fence", value: [info, ...typed].join("\n"), offset: page.offsetOf(index) });
      left.push({ ...line, text: prefix + FENCE, fence: lines.slice(index, last + 1) });
    } else for (let at = index; at <= last; at++) left.push(lines[at]);
    index = last;
  }
  return left;
}

const CONTAINERS =
  "article|aside|blockquote|body|center|details|div|dl|fieldset|figcaption|figure|footer|form|header|main|nav|ol|section|ul";
const OTHER_BLOCKS =
  "address|canvas|colgroup|dd|dt|group|h[1-6]|hgroup|html|iframe|legend|li|map|math|menu|noscript|object|option|output|p|pre|progress|script|style|summary|table|tbody|td|textarea|tfoot|th|thead|tr|video";
const BLOCK_TAG = new RegExp(`<!--|<(${CONTAINERS}|${OTHER_BLOCKS})(?=[\\s/>]|$)`, "gi");
const HOLDS_MARKDOWN = new RegExp(
  `<(?:${CONTAINERS})\\s[^<>]*?(?<=\\s)markdown(?:=["']?(?:1|block)\\b|(?=[\\s>]))`,
  "iy",
);

/** Where the element or comment that opens at `start` is closed. */
function findEnd(text: string, start: number, name: string | undefined): number | undefined {
  const marks = name ? new RegExp(`<!--[^]*?-->|<(/?)${name}(?=[\\s/>])[^<>]*>`, "gi") : /-->/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let found = marks.exec(text); found; found = marks.exec(text)) {
    if (found[1] !== undefined && !found[0].endsWith("/>")) depth += found[1] ? -1 : 1;
    if (depth <= 0) return marks.lastIndex;
  }
  return undefined;
}

/** Raw HTML runs to its end tag, across blank lines, where CommonMark's ends at the first of them. */
function findRawSpans(text: string, page: Page): [number, number][] {
  const spans: [number, number][] = [];
  BLOCK_TAG.lastIndex = 0;
  for (let found = BLOCK_TAG.exec(text); found; found = BLOCK_TAG.exec(text)) {
    const start = text.lastIndexOf("\n", found.index) + 1;
    const before = text.slice(start, found.index);
    HOLDS_MARKDOWN.lastIndex = found.index;
    if (!/^ *(?:<|$)/.test(before) && start >= (spans.at(-1)?.[1] ?? 0)) continue;
    const closed = findEnd(text, found.index, found[1]);
    if (page.extensions.readsInsideHtml && before === "" && closed && HOLDS_MARKDOWN.test(text)) continue;
    const end = closed ?? (/^ {0,3}$/.test(before) ? text.trimEnd().length : undefined);
    if (end === undefined) continue;
    spans.push([start, end]);
    BLOCK_TAG.lastIndex = end;
  }
  return spans;
}

export function takeRawHtml(lines: readonly Line[], page: Page, taken: Node[]): Line[] {
  const spans = findRawSpans(lines.map(({ text }) => text).join("\n"), page);
  const left: Line[] = [];
  for (let index = 0, offset = 0, span = 0; index < lines.length;) {
    const line = lines[index];
    const raw: string[] = [];
    while (span < spans.length && spans[span][0] <= offset) {
      raw.push(lines[index].text);
      offset += lines[index++].text.length + 1;
      while (span < spans.length && spans[span][1] < offset) span++;
    }
    if (raw.length === 0) {
      left.push(line);
      offset += lines[index++].text.length + 1;
    } else {
      taken.push({ type: "raw HTML", value: raw.join("\n"), offset: page.offsetOf(line.number) });
      left.push({ ...line, text: line.text.slice(0, line.text.indexOf("<")) + RAW });
    }
  }
  return left;
}
