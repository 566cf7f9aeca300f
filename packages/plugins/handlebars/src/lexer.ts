import { cutTag, type DraftTag, skipSpace } from "@dotfmt/markup";
import { SourceError } from "@dotfmt/plugin";

// Mustache.js skips whitespace before a sign.
const SIGN = /\s+[#/^>&!=]|~?(?:#>|#\*|!--|[#/^>&*{!<$=])?/y;

/** What follows a tag's opening braces and says what it is, such as `#` or `>`. */
export const signOf = (tag: { readonly name: string }): string => tag.name;

function endOfQuoted(source: string, start: number): number {
  const quote = source[start] === "[" ? "]" : source[start];
  let at = source.indexOf(quote, start + 1);
  while (at !== -1 && source[at - 1] === "\\") at = source.indexOf(quote, at + 1);
  if (at === -1) throw new SourceError(`this ${source[start]} is never closed`, start);
  return at;
}

/** Reads the tags of Handlebars, and of Mustache, which can change its delimiters and has no escapes or strings. */
class Lexer {
  readonly tags: DraftTag[] = [];
  private readonly source: string;
  private readonly isMustache: boolean;
  private opening = "{{";
  private closing = "}}";

  constructor(source: string, isMustache: boolean) {
    this.isMustache = isMustache;
    this.source = source;
    let at = 0;
    for (let start = source.indexOf("{{"); start !== -1; start = source.indexOf(this.opening, at)) {
      const isEscaped = !isMustache && source[start - 1] === "\\" && source[start - 2] !== "\\";
      at = isEscaped ? start + 2 : source.startsWith("{{{{", start) ? this.readRawBlock(start) : this.readTag(start);
    }
  }

  private neverClosed(start: number, opener: string, closer: string): SourceError {
    return new SourceError(`${opener} is never closed by ${closer}`, start);
  }

  private readRawBlock(start: number): number {
    const { source } = this;
    let depth = 0;
    for (let at = start; at !== -1;) {
      const codeEnd = source.indexOf("}}}}", at);
      if (codeEnd === -1) break;
      const isEnd = source[at + 4] === "/";
      depth += isEnd ? -1 : 1;
      if (at === start || depth === 0) {
        const tag = cutTag(source, at, at + (isEnd ? 5 : 4), codeEnd, codeEnd + 4);
        tag.name = isEnd ? "/" : "raw";
        tag.isLiteral = true;
        this.tags.push(tag);
      }
      if (depth <= 0) return codeEnd + 4;
      at = source.indexOf("{{{{", codeEnd + 4);
    }
    throw this.neverClosed(start, "this raw block", "{{{{/…}}}}");
  }

  private readTag(start: number): number {
    const { source, closing } = this;
    SIGN.lastIndex = start + this.opening.length;
    const sign = SIGN.exec(source)?.[0].replace("~", "").trim() ?? "";
    const codeStart = SIGN.lastIndex;
    const tail = sign === "{" ? "}" : sign === "!--" ? "--" : sign === "=" ? "=" : "";
    const isCode = sign[0] !== "!" && sign !== "=";
    let hasTallString = false;
    // The dashes of `{{!--}}` both open and close it.
    for (let at = sign === "!--" ? codeStart - 2 : codeStart; at < source.length; at++) {
      if (source.startsWith(tail, at)) {
        const markAt = sign === "=" ? skipSpace(source, at + 1) : at + tail.length;
        const closingAt = markAt + (source[markAt] === "~" ? 1 : 0);
        if (source.startsWith(closing, closingAt))
          return this.addTag(
            cutTag(source, start, Math.min(codeStart, at), at, closingAt + closing.length),
            sign,
            hasTallString,
          );
      }
      if (isCode && source.startsWith(this.opening, at)) break;
      if (!isCode || this.isMustache || !"\"'[".includes(source[at]) || /\w/.test(source[at - 1])) continue;
      const end = endOfQuoted(source, at);
      hasTallString ||= source.slice(at, end).includes("\n");
      at = end;
    }
    throw this.neverClosed(start, source.slice(start, codeStart), tail + closing);
  }

  private addTag(tag: DraftTag, sign: string, hasTallString: boolean): number {
    tag.name = sign;
    // Engines disagree on a padded sign, and on what follows a backslash, so neither is respelled.
    const isDisputed = /\s/.test(tag.opener) || (this.isMustache && this.source[tag.start - 1] === "\\");
    tag.isLiteral = hasTallString || sign === "=" || isDisputed;
    if (sign[0] === "!") tag.role = "comment";
    if (sign === "=") {
      const delimiters = tag.code.trim().split(/\s+/);
      if (delimiters.length !== 2) throw new SourceError("expected two delimiters, as in {{=<% %>=}}", tag.start);
      [this.opening, this.closing] = delimiters;
    }
    if (sign === "=" || sign === "*") tag.role = "silent";
    this.tags.push(tag);
    return tag.end;
  }
}

export const findTags = (source: string, isMustache: boolean): DraftTag[] => new Lexer(source, isMustache).tags;
