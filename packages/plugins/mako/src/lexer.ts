import { cutTag, type DraftTag, skipSpaceBack } from "@dotfmt/markup";
import type { TagText } from "@dotfmt/markup/kit";
import { SourceError } from "@dotfmt/plugin";
import { STRING } from "./python-scan.ts";

/**
 * - `line`: a control line, as `% if a:`.
 * - `start` and `end`: Mako's own tags, as `<%def name="a()">` and `</%def>`.
 * - `escape`: text that the lexer treats specially, and that stays as typed.
 */
export type Kind = "expression" | "python" | "line" | "line comment" | "doc" | "start" | "end" | "backslash" | "escape";
export type MakoTag = DraftTag<Kind>;

export const isLine = (kind: unknown): boolean => kind === "line" || kind === "line comment";

const START = /\$\{|<\/?%|\\(?=\r?\n)|\n[ \t]*(?:%|##)/g;
const LINE_START = /[ \t]*(?:%|##)/y;
const REST_OF_LINE = /(?:[^\\\r\n]+|\\\r?\n|\\)*/y;
const ENCODING = /^(?:#|\s*##).*coding[:=][ \t]*[-\w.].*(?=\r?\n)/;
const START_TAG =
  /<%[\p{L}\p{N}_.:]+(?![\p{L}\p{N}_.:])(?:\s+[\p{L}\p{N}_]+(?![\p{L}\p{N}_])|\s*[=,](?:\s*(?=["']))?|"[^"]*"|'[^']*')*\s*\/?>/uy;
const END_TAG = /<\/%[ \t]*[^ \t>]+[ \t]*>/y;
const TAG_NAME = /<%(?:def|block|call|namespace|include|inherit|page|text|doc|\w+:\w+)(?=[\s/>])/y;
const IN_EXPRESSION = new RegExp(String.raw`${STRING.source}|#.*\n|[()[\]{}]`, "g");
const IN_PYTHON = new RegExp(String.raw`${STRING.source}|#.*\n|%>`, "g");

/** Where `pattern`, which is sticky, ends if it matches at `at`, or else -1. */
function endOfMatch(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : -1;
}

export const keywordOf = ({ code }: TagText): string => /^\s*([^\s=,"']*)/.exec(code)?.[1] ?? "";

class Lexer {
  readonly tags: MakoTag[] = [];
  private readonly source: string;
  private at = 0;

  constructor(source: string) {
    this.source = source;
  }

  run(): void {
    const { source } = this;
    const encoding = ENCODING.exec(source)?.[0];
    // It counts only as the very first thing in a file, so whatever stands before it has to stay.
    if (encoding !== undefined)
      this.addLineComment(
        0,
        source.indexOf(encoding.trimStart().startsWith("##") ? "##" : "#") + 1,
        encoding.length,
      ).isLiteral = true;
    else if (endOfMatch(LINE_START, source, 0) !== -1) this.readLine(LINE_START.lastIndex);
    for (;;) {
      START.lastIndex = this.at;
      const match = START.exec(source);
      if (!match) return;
      const { 0: found, index } = match;
      if (found === "${") this.readExpression(index);
      else if (found === "<%") this.readTag(index);
      else if (found === "</%") this.readEndTag(index);
      else if (found === "\\") this.add("backslash", index, index + 1, index + 1, index + 1).holdsLine = true;
      else this.readLine(START.lastIndex);
    }
  }

  private add(kind: Kind, start: number, codeStart: number, codeEnd: number, end: number): MakoTag {
    const tag: MakoTag = cutTag(this.source, start, codeStart, codeEnd, end);
    tag.data = kind;
    this.tags.push(tag);
    this.at = end;
    return tag;
  }

  private addEscape(start: number, end: number): MakoTag {
    const tag = this.add("escape", start, end, end, end);
    tag.isLiteral = true;
    return tag;
  }

  private addLineComment(start: number, codeStart: number, end: number): MakoTag {
    const tag = this.add("line comment", start, codeStart, end, end);
    tag.holdsLine = true;
    tag.isLiteral = tag.code.includes("\n");
    return tag;
  }

  /** `codeStart` is just past the `%` or the `##`. */
  private readLine(codeStart: number): void {
    const { source } = this;
    if (source.startsWith("%%", codeStart - 1)) {
      // Before Mako 1.3, `%%` prints one percent sign at the margin and two elsewhere. So it takes its indentation along.
      this.addEscape(skipSpaceBack(source, codeStart - 1, this.at), codeStart + 1).holdsLine = true;
      return;
    }
    const end = endOfMatch(REST_OF_LINE, source, codeStart);
    if (source[codeStart - 1] === "#") this.addLineComment(codeStart - 2, codeStart, end);
    else this.add("line", codeStart - 1, codeStart, end, end).holdsLine = true;
  }

  private readExpression(start: number): void {
    const { source } = this;
    let depth = 0;
    IN_EXPRESSION.lastIndex = start + 2;
    for (let match = IN_EXPRESSION.exec(source); match; match = IN_EXPRESSION.exec(source)) {
      const [found] = match;
      if (found === "}" && depth <= 0)
        return void this.add("expression", start, start + 2, match.index, match.index + 1);
      if (found.length === 1) depth += "([{".includes(found) ? 1 : -1;
    }
    throw new SourceError("${ is never closed by }", start);
  }

  private readTag(start: number): void {
    const { source } = this;
    if (source.startsWith("<%doc>", start)) {
      const codeEnd = this.endOfText(start, "doc");
      return void this.add("doc", start, start + "<%doc>".length, codeEnd, codeEnd + "</%doc>".length);
    }
    const end = endOfMatch(START_TAG, source, start);
    if (end === -1) return this.readPython(start);
    const tag = this.add("start", start, start + 2, end - (source[end - 2] === "/" ? 2 : 1), end);
    if (keywordOf(tag) !== "text" || tag.closer === "/>") return;
    this.at = this.endOfText(start, "text", end);
    if (!tag.code.includes("filter")) return;
    // A filter may turn its markup into text, so it is all one word.
    this.tags.pop();
    this.addEscape(start, this.at + "</%text>".length);
  }

  private endOfText(start: number, keyword: string, from: number = start): number {
    const end = this.source.indexOf(`</%${keyword}>`, from);
    if (end === -1) throw new SourceError(`<%${keyword}> is never closed by </%${keyword}>`, start);
    return end;
  }

  private readEndTag(start: number): void {
    const end = endOfMatch(END_TAG, this.source, start);
    if (end === -1) throw new SourceError("</% is never closed by >", start);
    this.add("end", start, start + 3, end - 1, end);
  }

  private readPython(start: number): void {
    const { source } = this;
    const codeStart = start + (source[start + 2] === "!" ? 3 : 2);
    IN_PYTHON.lastIndex = codeStart;
    let match = IN_PYTHON.exec(source);
    while (match && match[0] !== "%>") match = IN_PYTHON.exec(source);
    if (match) return void this.add("python", start, codeStart, match.index, match.index + 2);
    const keywordEnd = endOfMatch(TAG_NAME, source, start);
    if (keywordEnd !== -1)
      throw new SourceError(
        `${source.slice(start, keywordEnd)} is never closed by >, or has a value without quotes`,
        start,
      );
    const advice = source.includes("%>", codeStart) ? "; one in a string or after a # does not count" : "";
    throw new SourceError(`${source.slice(start, codeStart)} is never closed by %>${advice}`, start);
  }
}

/** Finds the tags as Mako's lexer does. Each has its kind as its `data`. */
export function findTags(source: string): MakoTag[] {
  const lexer = new Lexer(source);
  lexer.run();
  return lexer.tags;
}
