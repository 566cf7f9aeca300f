import type { Context } from "@dotfmt/plugin";
import { Char } from "@dotfmt/text";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { isClassAttribute, isClassList } from "../parse/loose-text.ts";
import type { Token } from "../parse/token.ts";
import type { Indenter } from "../print/indenter.ts";
import type { Placement } from "../print/pieces.ts";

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

/** Makes the text of each attribute. */
export class AttributePrinter {
  private readonly document: Document;
  private readonly pieces: OpenPieces;
  private readonly indenter: Indenter;

  constructor(document: Document, pieces: OpenPieces, _context: Context<MarkupOptions>, indenter: Indenter) {
    this.document = document;
    this.pieces = pieces;
    this.indenter = indenter;
  }

  /** Unless `isFull`, only the indentation of its lines may change. Returns the work that waits on other plugins. */
  refine(index: number, token: Token, isFull: boolean): Promise<void> | undefined {
    const { document } = this;
    if (
      isClassAttribute(document.codes, token.start) &&
      this.hasUntidyClasses(index, token) &&
      isClassList(document, token)
    )
      this.tidyClasses(index, token, isFull);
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

  /** One space between classes. The author's line breaks stay, and their lines are indented. */
  private tidyClasses(index: number, token: Token, isFull: boolean): void {
    const { pieces } = this;
    if (token.tags.some((tag) => tag.code.includes("\n"))) return;
    if (isFull) {
      const oneGap = (text: string): string =>
        text.replaceAll(/[ \t\r\n]+/g, (gap) => (gap.includes("\n") ? "\n" : " "));
      const text = pieces.respell(token, oneGap);
      pieces.replace(index, text.replace(/^(class=.) /, "$1").replace(/ (.)$/, "$1"));
    }
    const [first, ...rest] = pieces.textAt(index).split("\n");
    if (rest.length === 0) return;
    const valueStart = 'class="'.length;
    pieces.placers.set(index, ({ column, indent }) => {
      const inner = first.length > valueStart ? column + valueStart : indent + this.indenter.width;
      const place = (line: string): string =>
        line === "" ? "" : this.indenter.to(/^["']$/.test(line) ? indent : inner) + line;
      return [first, ...rest.map((line) => place(line.trimStart()))].join("\n");
    });
  }
}
