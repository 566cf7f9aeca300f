import { cutTag, DraftTag, isSpace, trimSpace } from "@dotfmt/markup";
import { SourceError } from "@dotfmt/plugin";
import { Char, type Codes, codesOf, WordTable } from "@dotfmt/text";
import { Note, notesOnCode } from "./notes.ts";

/** Its data is its notes. */
export type DjangoTag = DraftTag<number>;

interface Delimiters {
  readonly opener: string;
  readonly closer: string;
  /** The first character of the closer. */
  readonly mark: Char;
  /** Up to here no closer was found, which keeps many vain searches on one line linear. */
  vainUntil: number;
}

const LONGEST_TALL_TAG = 10_000;

const NAMES = new WordTable((name) => name);

/** Where `mark` stands before a closing brace, or else the line ends. */
function findCloser(codes: Codes, from: number, length: number, mark: Char): number {
  let at = from;
  while (at < length && codes[at] !== Char.LineFeed && (codes[at] !== mark || codes[at + 1] !== Char.CloseBrace)) at++;
  return at;
}

function nameAt(source: string, codes: Codes, from: number, to: number): string {
  while (from < to && isSpace(codes[from])) from++;
  let end = from;
  while (end < to && (codes[end] > Char.Space || !isSpace(codes[end]))) end++;
  return NAMES.at(source, codes, from, end);
}

const UNCLOSED_ON_ITS_LINE = /\{%(?:(?!%\}|\{%).)*\n/;

export const mayHoldTallTag = (source: string): boolean => UNCLOSED_ON_ITS_LINE.test(source);

/** The block tag at `start` if it spans lines, holds no markup and opens no other tag outside its strings. */
function readTallTag(source: string, codes: Codes, start: number): DjangoTag | undefined {
  let quote = "";
  let hasTallString = false;
  for (let at = start + 2; at < source.length && at < start + LONGEST_TALL_TAG; at++) {
    const char = source[at];
    if (quote !== "") {
      if (char === "\\") at++;
      else if (char === quote) quote = "";
      hasTallString ||= char === "\n";
    } else if (char === '"' || char === "'") {
      quote = char;
    } else if (source.startsWith("{%", at) || (char === "<" && /[a-z/!]/i.test(source.charAt(at + 1)))) {
      break;
    } else if (source.startsWith("%}", at)) {
      const tag = cutTag<number>(source, start, start + 2, at, at + 2);
      tag.name = nameAt(source, codes, start + 2, at);
      tag.data = Note.Tall | Note.HasQuote | Note.SaysAs;
      tag.isLiteral = hasTallString;
      return /^[#/]?\w+$/.test(tag.name) && !/^(?:end)?(?:comment|verbatim)$/.test(tag.name) ? tag : undefined;
    }
  }
  return undefined;
}

/** As Django does: a tag ends at its first closing delimiter, even in a string, and by default never spans lines. */
function findAll(source: string, spansLines: boolean): DjangoTag[] {
  const codes = codesOf(source);
  const variable: Delimiters = { opener: "{{", closer: "}}", mark: Char.CloseBrace, vainUntil: 0 };
  const block: Delimiters = { opener: "{%", closer: "%}", mark: Char.Percent, vainUntil: 0 };
  const comment: Delimiters = { opener: "{#", closer: "#}", mark: Char.Hash, vainUntil: 0 };
  const tags: DjangoTag[] = [];
  let endOfVerbatim: string | undefined;
  for (let start = source.indexOf("{"); start !== -1; start = source.indexOf("{", start + 1)) {
    const second = codes[start + 1];
    const kind =
      second === Char.Percent
        ? block
        : second === Char.OpenBrace
          ? variable
          : second === Char.Hash
            ? comment
            : undefined;
    if (kind === undefined || start < kind.vainUntil) continue;
    const codeStart = start + 2;
    const codeEnd = findCloser(codes, codeStart, source.length, kind.mark);
    if (codes[codeEnd] !== kind.mark) {
      kind.vainUntil = codeEnd;
      const tall = spansLines && kind === block && endOfVerbatim === undefined && readTallTag(source, codes, start);
      if (!tall) continue;
      tags.push(tall);
      start = tall.end - 1;
      continue;
    }
    const tag = new DraftTag<number>(start, codeEnd + 2, kind.opener, source.slice(codeStart, codeEnd), kind.closer);
    start = codeEnd + 1;
    if (endOfVerbatim !== undefined && (kind !== block || trimSpace(tag.code) !== endOfVerbatim)) continue;
    if (kind === block) tag.name = nameAt(source, codes, codeStart, codeEnd);
    if (kind === comment) tag.role = "comment";
    tag.data = notesOnCode(codes, codeStart, codeEnd);
    endOfVerbatim = tag.name === "verbatim" ? `end${trimSpace(tag.code)}` : undefined;
    tags.push(tag);
  }
  return tags;
}

/** The tags of a template. A comment block is one tag, whose delimiters are its first and last tags. */
export function findTags(source: string, spansLines: boolean): DjangoTag[] {
  const found = findAll(source, spansLines);
  if (!found.some((tag) => tag.name === "comment")) return found;
  const tags: DjangoTag[] = [];
  for (let index = 0; index < found.length; index++) {
    const first = found[index];
    if (first.name !== "comment") {
      tags.push(first);
      continue;
    }
    while (index < found.length && (found[index].name === "" || trimSpace(found[index].code) !== "endcomment")) index++;
    if (index === found.length) throw new SourceError("{% comment %} is never closed", first.start);
    const comment = cutTag<number>(source, first.start, first.end, found[index].start, found[index].end);
    comment.role = "comment";
    comment.isLiteral = true;
    tags.push(comment);
  }
  return tags;
}
