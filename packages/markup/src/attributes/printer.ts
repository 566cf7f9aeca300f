import type { Context } from "@dotfmt/plugin";
import { Char } from "@dotfmt/text";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { isClassAttribute, isClassList } from "../parse/loose-text.ts";
import { mapToken, type Token } from "../parse/token.ts";
import type { Indenter } from "../print/indenter.ts";
import type { Placement } from "../print/placement.ts";
import { CLASS_LIST, sortClasses } from "./class-runs.ts";
import { classStretchesOf } from "./class-texts.ts";
import { formatCode } from "./format-code.ts";
import { hasLooseLines } from "./loose-value.ts";
import { hasRegions, languageOf, sigilOf } from "./sigils.ts";
import { enclosed, isPlainText, type QuotedValue, quotedValueAt } from "./value.ts";
import { indentValue } from "./value-lines.ts";

/** The texts of a document's tokens, while they are being made. */
export interface OpenPieces {
  /** Undefined for a token that is still as typed. */
  readonly texts: readonly (string | undefined)[];
  readonly isTall: readonly boolean[];
  readonly placers: Map<number, (placement: Placement) => string>;
  textAt(index: number): string;
  replace(index: number, text: string): void;
  /** The token with its template tags spelled, and the text between them passed through a function. */
  respell(token: Token, ofText: (text: string) => string): string;
}

const UNTIDY_CLASSES = /[\t\n]| {2}|^class=. | .$/;
const AT_THE_MARGIN: Placement = { column: 0, indent: 0 };

/** One space between classes, and none beside the quotes. The author's line breaks stay. */
function withSingleSpaces(texts: readonly string[]): string[] {
  const tidy = texts.map((text) => text.replaceAll(/[ \t\r\n]+/g, (gap) => (gap.includes("\n") ? "\n" : " ")));
  tidy[0] = tidy[0].replace(/^ /, "");
  tidy[tidy.length - 1] = tidy[tidy.length - 1].replace(/ $/, "");
  return tidy;
}

/** Makes the text of each attribute. */
export class AttributePrinter {
  private readonly document: Document;
  private readonly pieces: OpenPieces;
  private readonly context: Context<MarkupOptions>;
  private readonly indenter: Indenter;
  private readonly hasRegions: boolean;
  /** Tokens come in order, so the search for each one's element goes on from the last. */
  private nextElement = 0;

  constructor(document: Document, pieces: OpenPieces, context: Context<MarkupOptions>, indenter: Indenter) {
    this.document = document;
    this.pieces = pieces;
    this.context = context;
    this.indenter = indenter;
    this.hasRegions = hasRegions(context);
  }

  /** Unless `isFull`, only the indentation of its lines may change. Returns the work that waits on other plugins. */
  refine(index: number, token: Token, isFull: boolean): Promise<void> | undefined {
    const { document, context } = this;
    const isUntidy = isClassAttribute(document.codes, token.start) && this.hasUntidyClasses(index, token);
    const value = isUntidy || this.hasRegions || this.pieces.isTall[index] ? quotedValueAt(document, index) : undefined;
    if (!value) return undefined;
    const sigil = sigilOf(document, index, value, context);
    if (sigil === CLASS_LIST && isFull && isPlainText(value)) return this.sortClasses(index, value);
    if (sigil !== undefined && sigil !== CLASS_LIST && token.tags.length === 0)
      return isFull ? this.formatCode(index, value, sigil) : undefined;
    const texts = value.stretches.map(({ text }) => text);
    this.layOut(index, value, texts, isFull);
    return undefined;
  }

  private hasUntidyClasses(index: number, { start, end }: Token): boolean {
    const { codes } = this.document;
    // One class, or several that each follow a letter and one space, need no closer look.
    let at = start;
    while (
      at < end &&
      (codes[at] > Char.Space ||
        (codes[at] === Char.Space && codes[at - 1] > Char.SingleQuote && at > start + 'class="'.length && at < end - 2))
    )
      at++;
    return (at < end || this.pieces.texts[index] !== undefined) && UNTIDY_CLASSES.test(this.pieces.textAt(index));
  }

  private async sortClasses(index: number, value: QuotedValue): Promise<void> {
    const texts = classStretchesOf(this.document, value).map(
      async (stretch) => stretch.lead + (await sortClasses(stretch, this.context)) + stretch.trail,
    );
    this.layOut(index, value, await Promise.all(texts), true);
  }

  private layOut(index: number, value: QuotedValue, given: readonly string[], isFull: boolean): void {
    const { document, pieces, context } = this;
    const token = document.tokens[index];
    const isWords = isClassList(document, token) && !token.tags.some((tag) => tag.code.includes("\n"));
    const texts = isWords && isFull ? withSingleSpaces(given) : given;
    const isLoose =
      pieces.isTall[index] &&
      (isWords || hasLooseLines(value, languageOf(value, context) === CLASS_LIST, context.options));
    if (!isLoose) return pieces.replace(index, this.textOf(token, value, texts));
    const place = (placement: Placement): string =>
      this.textOf(token, value, indentValue(document, value, texts, placement, this.indenter, !isFull));
    // The layout measures this text, and so must not see how the lines were indented.
    pieces.replace(index, place(AT_THE_MARGIN));
    pieces.placers.set(index, place);
  }

  private textOf(token: Token, value: QuotedValue, texts: readonly string[]): string {
    const { source } = this.document;
    return this.context.options.mode === "indent"
      ? mapToken(source, token, enclosed(value, texts), (tag) => source.slice(tag.start, tag.end))
      : this.pieces.respell(token, enclosed(value, texts));
  }

  /** Where the attribute would start on a line of its own. */
  private indentOf(index: number): number {
    const { elements } = this.document.nesting;
    while (this.nextElement < elements.length && elements[this.nextElement].opened < index) this.nextElement++;
    const depth = elements.at(this.nextElement)?.depth ?? 0;
    return (this.context.options.initialIndent + depth + 1) * this.indenter.width;
  }

  private async formatCode(index: number, value: QuotedValue, sigil: string): Promise<void> {
    const { indenter } = this;
    const code = await formatCode(value, sigil, this.indentOf(index), this.document.dialect, this.context);
    if (!code) return;
    const { opening, quote } = value;
    const place = ({ indent }: Placement): string => {
      const indentation = indenter.to(code.hugs ? indent : indent + indenter.width);
      const text = code.lines
        .map(
          (line, at) => (line.isLiteral || line.text === "" || (at === 0 && code.hugs) ? "" : indentation) + line.text,
        )
        .join("\n");
      return code.hugs ? opening + text + quote : `${opening}\n${text}${indenter.newLine(indent)}${quote}`;
    };
    this.pieces.replace(index, place(AT_THE_MARGIN));
    this.pieces.placers.set(index, place);
  }
}
