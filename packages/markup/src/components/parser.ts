import { positionAt, SourceError } from "@dotfmt/plugin";
import { Char } from "@dotfmt/text";
import type { Tag } from "../dialect.ts";
import { endsName, isQuote, Scanner } from "../parse/scanner.ts";
import { countLineFeeds, skipSpaceBack } from "../whitespace.ts";
import { findClosingBrace } from "./braces.ts";
import { type PreformattedTest, preformattedTestFor } from "./preformatted.ts";
import {
  type Attribute,
  type Body,
  type Code,
  type Element,
  type Gap,
  type Part,
  PartKind,
  type RawContent,
  type Span,
  type Template,
} from "./tree.ts";

/** Far above real templates, and low enough for the parser and printers to recurse. */
const MOST_NESTING = 300;
/** Far above real templates too. Many more would fill the heap before they were formatted. */
const MOST_PIECES = 250_000;
const MOST_QUOTED = 60;

export const enum Content {
  /** It has no end tag. */
  Void,
  Markup,
  /** Markup in which a brace is text. */
  MarkupWithoutBraces,
  /** Text, up to the end tag. */
  Raw,
}

const shortened = (name: string): string => (name.length > MOST_QUOTED ? `${name.slice(0, MOST_QUOTED)}…` : name);

/**
 * Reads the HTML of the engines that check it themselves: every element is closed, and nests within the blocks.
 * A subclass reads the engine's own syntax.
 */
export abstract class TemplateParser {
  protected readonly source: string;
  protected readonly scanner: Scanner;
  protected abstract readonly takesQuotesInNames: boolean;
  private readonly tags: readonly Tag[];
  private readonly isPreformatted: PreformattedTest;
  private passedTags = 0;
  private readsBraces: boolean;
  private depth = 0;
  private pieces = 0;

  /** `tags` are those that the engine finds before it looks at the HTML. Without `readsBraces`, those in a body are text. */
  constructor(source: string, tags: readonly Tag[], readsBraces: boolean = true) {
    this.readsBraces = readsBraces;
    this.source = source;
    this.tags = tags;
    this.isPreformatted = preformattedTestFor(source);
    this.scanner = new Scanner(source, tags);
  }

  /** Reads the tag or braces at the cursor. Gives undefined, and stays, where they continue or end a block. */
  protected abstract readEnginePart(): Part | undefined;
  protected abstract contentOf(name: string, attributes: readonly Attribute[]): Content;
  /** Reads an attribute's value that has neither quotes nor braces. */
  protected abstract readBareValue(): string;

  parse(): Template {
    const body = this.readBody();
    if (!this.scanner.isDone) throw new SourceError(`${this.quoteNext()} has no opening`, this.scanner.at);
    return { source: this.source, body };
  }

  /** Stops at the end of the text, at an end tag, or where a block continues or ends. */
  protected readBody(): Body {
    const { scanner, source } = this;
    const start = scanner.at;
    if (this.depth++ > MOST_NESTING) {
      throw new SourceError(`elements and blocks nest more than ${MOST_NESTING} deep`, start);
    }
    const parts: Part[] = [];
    const gaps: Gap[] = [];
    for (;;) {
      const from = scanner.at;
      scanner.skipSpace();
      gaps.push({ start: from, end: scanner.at, lineFeeds: countLineFeeds(source, from, scanner.at) });
      const part = scanner.isDone ? undefined : this.readPart();
      if (part === undefined) break;
      this.count(part);
      parts.push(part);
    }
    this.depth--;
    return { start, end: scanner.at, parts, gaps };
  }

  /** Reads the braces at the cursor, and gives what is between them. */
  protected readBraces(): Code {
    const open = this.scanner.at;
    const close = findClosingBrace(this.source, open, this.scanner.limit);
    if (close === -1) throw new SourceError('this "{" has no closing "}"; for the character, write &lbrace;', open);
    this.scanner.at = close + 1;
    return { text: this.source.slice(open + 1, close), offset: open + 1 };
  }

  /** The error for an element or block at `start` whose body has just ended in something other than `expected`. */
  protected unclosed(opening: string, start: number, expected: string): SourceError {
    if (this.scanner.isDone) return new SourceError(`this ${opening} has no ${expected}`, start);
    const { line } = positionAt(this.source, start);
    const lines = positionAt(this.source, this.scanner.at).line - line;
    // A sigil's lines are not the file's, so the opening is placed by its distance.
    const place = lines === 0 ? "on this line" : `${lines} ${lines === 1 ? "line" : "lines"} above`;
    const message = `expected ${expected} for the ${opening} ${place}, but found ${this.quoteNext()}`;
    return new SourceError(message, this.scanner.at);
  }

  private count({ start }: Span): void {
    if (++this.pieces <= MOST_PIECES) return;
    throw new SourceError("the template has more than 250,000 elements, attributes, expressions and texts", start);
  }

  private quoteNext(): string {
    const { at, tag } = this.scanner;
    const next = this.source.slice(at, Math.min(tag?.end ?? Infinity, at + MOST_QUOTED));
    return tag ? next.split("\n")[0] : (/^[^>}\n]*[>}]?/.exec(next)?.[0] ?? next);
  }

  private readPart(): Part | undefined {
    const { scanner } = this;
    const code = scanner.peek();
    if (code === -1 || (code === Char.OpenBrace && this.readsBraces)) return this.readEnginePart();
    if (code !== Char.Less || this.atDoctype()) return this.readText();
    if (scanner.peek(1) === Char.Slash) return undefined;
    return this.source.startsWith("<!--", scanner.at) ? this.readComment() : this.readElement();
  }

  private atDoctype(): boolean {
    return this.scanner.peek(1) === Char.Bang && this.scanner.hasName(2, "doctype");
  }

  private readText(): Part {
    const { scanner, source, readsBraces } = this;
    const { at: start, limit } = scanner;
    for (; scanner.at < limit; scanner.at++) {
      const code = source.charCodeAt(scanner.at);
      if ((code === Char.OpenBrace && readsBraces) || (code === Char.Less && !this.atDoctype())) break;
    }
    scanner.at = skipSpaceBack(source, scanner.at, start);
    return { kind: PartKind.Text, start, end: scanner.at };
  }

  private readComment(): Part {
    const { scanner } = this;
    const start = scanner.at;
    scanner.at += "<!--".length;
    if (!scanner.seek("-->")) throw new SourceError('this comment has no closing "-->"', start);
    scanner.at += "-->".length;
    return { kind: PartKind.Comment, start, end: scanner.at, tags: this.tagsSince(start) };
  }

  private tagsSince(start: number): Tag[] {
    const found: Tag[] = [];
    for (
      ;
      this.passedTags < this.tags.length && this.tags[this.passedTags].start < this.scanner.at;
      this.passedTags++
    ) {
      if (this.tags[this.passedTags].start >= start) found.push(this.tags[this.passedTags]);
    }
    return found;
  }

  private readWord(): string {
    const { scanner } = this;
    const start = scanner.at;
    for (let code = scanner.peek(); code !== -1 && !endsName(code) && code !== Char.Equals; code = scanner.peek()) {
      if (isQuote(code) && !this.takesQuotesInNames) break;
      scanner.at++;
    }
    return this.source.slice(start, scanner.at);
  }

  private readElement(): Element {
    const { scanner } = this;
    const start = scanner.at++;
    const name = this.readWord();
    if (name === "")
      throw new SourceError('expected the name of a tag after "<"; for the character, write &lt;', start);
    const attributes = this.readAttributes(name, start);
    const closesItself = scanner.peek() === Char.Slash;
    scanner.at += closesItself ? 2 : 1;

    const content = closesItself ? Content.Void : this.contentOf(name, attributes);
    const raw = content === Content.Raw ? this.readRaw(name) : undefined;
    let body: Body | undefined;
    if (content === Content.Markup || content === Content.MarkupWithoutBraces) {
      const { readsBraces } = this;
      this.readsBraces &&= content === Content.Markup;
      body = this.readBody();
      this.readsBraces = readsBraces;
    }
    if (content !== Content.Void) this.readEndTag(name, start);
    const showsWhitespace = body !== undefined && this.isPreformatted(name, attributes);
    return { kind: PartKind.Element, start, end: scanner.at, name, attributes, body, raw, showsWhitespace };
  }

  private readRaw(name: string): RawContent {
    const start = this.scanner.at;
    this.scanner.seek(`</${name}>`);
    return { start, end: this.scanner.at, tags: this.tagsSince(start) };
  }

  private readEndTag(name: string, opening: number): void {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.peek() === Char.Less) {
      scanner.at += "</".length;
      const found = this.readWord();
      scanner.skipSpace();
      if (found === name && scanner.peek() === Char.Greater) {
        scanner.at++;
        return;
      }
    }
    scanner.at = start;
    throw this.unclosed(`<${shortened(name)}>`, opening, `</${shortened(name)}>`);
  }

  private readAttributes(element: string, start: number): Attribute[] {
    const { scanner } = this;
    const attributes: Attribute[] = [];
    for (;;) {
      scanner.skipSpace();
      const code = scanner.peek();
      if (code === Char.Greater || (code === Char.Slash && scanner.peek(1) === Char.Greater)) return attributes;
      if (scanner.isDone) throw new SourceError(`this <${shortened(element)} has no closing ">"`, start);
      this.refuseTag();
      const attribute = this.readAttribute();
      this.count(attribute);
      attributes.push(attribute);
    }
  }

  private refuseTag(): void {
    const { tag } = this.scanner;
    if (tag) throw new SourceError(`${tag.opener} cannot stand inside an HTML tag; write name={expression}`, tag.start);
  }

  private readAttribute(): Attribute {
    const { scanner } = this;
    const start = scanner.at;
    const name = scanner.peek() === Char.OpenBrace ? "" : this.readWord();
    if (name === "" && scanner.peek() !== Char.OpenBrace)
      throw new SourceError("expected the name of an attribute", start);
    if (name !== "") {
      const end = scanner.at;
      scanner.skipSpace();
      if (scanner.peek() !== Char.Equals) return { start, end, name, literal: undefined, code: undefined };
      scanner.at++;
      scanner.skipSpace();
      this.refuseTag();
    }
    const code = scanner.peek() === Char.OpenBrace ? this.readBraces() : undefined;
    const literal = code ? undefined : this.readLiteral();
    return { start, end: scanner.at, name, literal, code };
  }

  private readLiteral(): string {
    const { scanner, source } = this;
    const start = scanner.at;
    if (!isQuote(scanner.peek())) return this.readBareValue();
    scanner.at++;
    if (!scanner.seekInText(source[start])) {
      scanner.at = scanner.limit;
      this.refuseTag();
      throw new SourceError("this value has no closing quote", start);
    }
    return source.slice(start + 1, scanner.at++);
  }
}
