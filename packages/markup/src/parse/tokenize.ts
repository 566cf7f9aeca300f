import { Char, type Codes } from "@dotfmt/text";
import { type Block, type Dialect, Role, type Tag } from "../dialect.ts";
import { NOWHERE } from "../finder.ts";
import { readBody } from "../reading/bodies.ts";
import { findSplicedBlocks } from "../reading/spliced.ts";
import { Styling } from "../reading/styling.ts";
import { isSpace } from "../whitespace.ts";
import type { ElementType } from "./elements.ts";
import { isLetter, Scanner } from "./scanner.ts";
import { scanName, scanStartTag } from "./start-tag.ts";
import { Stylist } from "./stylist.ts";
import { Kind, type Token } from "./token.ts";

export interface Tokenized {
  readonly codes: Codes;
  readonly tokens: Token[];
  /** What comes before this offset may be the content of a `pre` or the like that another file opens. */
  readonly safeFrom: number;
  /** What comes after this one is a start tag that never ends. */
  readonly safeTo: number;
  readonly ranOut: boolean;
  /** The bodies that are not read as HTML, each with the evidence. */
  readonly exactBlocks: ReadonlyMap<Block, string>;
  readonly codeBlocks: ReadonlyMap<Block, string>;
}

class Tokenizer extends Scanner implements Tokenized {
  safeFrom = 0;
  safeTo = NOWHERE;
  readonly exactBlocks = new Map<Block, string>();
  readonly codeBlocks = new Map<Block, string>();
  /** The end of the body that the cursor is in, where that is not read as HTML. */
  private codeUntil = -1;
  private readonly stylist = new Stylist(this.source);
  private svgDepth = 0;
  /** In a `title`, only its end tag is markup. */
  private inTitle = false;
  private seenVerbatim: Set<string> | undefined = undefined;

  run(): void {
    for (this.skipSpace(); this.at < this.source.length; this.skipSpace()) {
      const start = this.at;
      if (start === this.limit) {
        this.scanTemplateTag(start);
      } else if (this.atMarkup()) {
        this.scanMarkup(start);
      } else {
        this.scanText(start);
      }
    }
    this.emit(Kind.EndOfFile, this.at);
  }

  private scanTemplateTag(start: number): void {
    this.passTag();
    const token = this.emit(Kind.Template, start);
    token.inCode = start <= this.codeUntil;
    if (start < this.codeUntil) return;
    const { opens } = token.tags[0];
    for (let index = 0; index < opens.length; index++) {
      const block = opens[index];
      const finding = readBody(this.source, this.tags, this.nextTag, block);
      if (!finding) continue;
      (finding.isExact ? this.exactBlocks : this.codeBlocks).set(block, finding.evidence);
      this.codeUntil = Math.max(this.codeUntil, block.close?.start ?? 0);
    }
  }

  private atMarkup(): boolean {
    if (this.peek() !== Char.Less || this.at < this.codeUntil) return false;
    const next = this.peek(1);
    if (this.inTitle) return next === Char.Slash && this.hasName(2, "title");
    if (next === Char.Slash) return this.atName(2);
    return next === Char.Bang || next === Char.Question || this.atName(1);
  }

  private atName(distance: number): boolean {
    const first = this.peek(distance);
    if (isLetter(first)) return true;
    // Ember's named blocks, and the components that it passes as arguments.
    if (this.hasComponents && (first === Char.Colon || first === Char.At)) return isLetter(this.peek(distance + 1));
    const tag = this.tagAhead(distance);
    return tag !== undefined && (tag.role === Role.Prints || (tag.opens.length > 0 && tag.closes.length === 0));
  }

  private scanText(start: number): void {
    const { codes, limit } = this;
    let at = start;
    do {
      at++;
      while (at < limit && codes[at] !== Char.LineFeed && codes[at] !== Char.Less) at++;
      this.at = at;
    } while (at < limit && codes[at] === Char.Less && !this.atMarkup());
    while (isSpace(codes[at - 1])) at--;
    this.at = at;
    this.emit(Kind.Text, start).inCode = start < this.codeUntil;
  }

  private scanMarkup(start: number): void {
    const next = this.peek(1);
    if (next === Char.Slash) return this.scanEndTag(start);
    if (next !== Char.Bang && next !== Char.Question) return this.scanElement(start);

    const isComment = this.source.startsWith("<!--", start) && start + 4 <= this.limit;
    // From the opener's own dashes, since `<!-->` is a whole comment.
    this.at += 2;
    this.seekPast(isComment ? "-->" : this.source.startsWith("<![CDATA[", start) ? "]]>" : ">");
    const isDoctype = this.source.slice(start, start + 9).toLowerCase() === "<!doctype";
    const isClosed = this.source.startsWith("-->", this.at - 3);
    this.emit(isComment && isClosed ? Kind.Comment : isDoctype ? Kind.Doctype : Kind.Exact, start);
  }

  private scanEndTag(start: number): void {
    this.at += 2;
    const type = scanName(this);
    const { name } = type;
    if (this.peek() === Char.Greater) this.at++;
    else this.seekPast(">");
    this.emit(Kind.EndTag, start).type = type;
    this.inTitle = false;
    if (name === "svg" && this.svgDepth > 0) this.svgDepth--;
    // Its start tag is in another file, so all before it may be its content.
    if (type.isVerbatim && !this.seenVerbatim?.has(name)) this.safeFrom = this.at;
  }

  private scanElement(start: number): void {
    const firstIndex = this.tokens.length;
    const first = scanStartTag(this);
    const { type } = first;
    const last = this.tokens[this.tokens.length - 1];
    if (last.kind !== Kind.TagEnd) {
      this.safeTo = start;
      this.ranOut = true;
      return;
    }
    const { name, isRawText } = type;
    const styling = (first.styling = this.stylist.stylingOf(this.tokens, firstIndex));
    // Outside SVG a browser ignores the slash, but an author who wrote it meant an empty element.
    const closesItself = last.end - last.start === 2 && (this.svgDepth > 0 || !isRawText || type.isComponent);
    if (closesItself || type.isVoid) return;
    if (name === "svg") this.svgDepth++;
    this.inTitle = name === "title";

    const keepsSpace = name === "text" && this.svgDepth > 0 && this.source.includes("xml:space");
    if (type.isVerbatim || keepsSpace || styling & Styling.Preformatted) this.scanBody(type);
  }

  /** Takes all up to the element's end tag as one token. Without an end tag, that is the rest of the file. */
  private scanBody(type: ElementType): void {
    const { name, isRawText } = type;
    const start = this.at;
    (this.seenVerbatim ??= new Set()).add(name);
    for (let depth = 1; this.seek("<"); this.at++) {
      if (!isRawText && this.hasName(1, name)) depth++;
      else if (this.peek(1) === Char.Slash && this.hasName(2, name) && --depth === 0) break;
    }
    if (this.at > start) this.emit(Kind.Body, start).type = type;
  }
}

/** Splits the HTML around the engine's tags. Any text is accepted. */
export function tokenize(source: string, tags: readonly Tag[], dialect: Dialect): Tokenized {
  const tokenizer = new Tokenizer(source, tags, dialect.hasComponents);
  tokenizer.run();
  const { tokens, exactBlocks } = tokenizer;
  for (const block of dialect.macros ? findSplicedBlocks(tokens, tags, dialect.macros) : [])
    exactBlocks.set(block, "the file prints it where every space counts");
  return tokenizer;
}
