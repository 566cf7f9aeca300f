import type { Context } from "@dotfmt/plugin";
import { Role } from "../dialect.ts";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { mayBeTrimmed } from "../parse/places.ts";
import { Kind } from "../parse/token.ts";
import { disturbsNeighbour, isBreakSyntax, keepsMeaning } from "./gap-rules.ts";
import { findHolds, Hold } from "./holds.ts";
import { Indenter } from "./indenter.ts";
import { makePieces, type Pieces } from "./pieces.ts";
import { type Plan, planLayout } from "./plan.ts";

const LINE_FEED = 10;

/** Writes out a plan. Where the engine would show a planned gap differently, it takes the nearest that it would not. */
class Renderer {
  private output = "";
  /** The pieces of the current line, from which a column is worked out only when a token needs it. */
  private line = "";
  private lineNumber = 0;
  private readonly document: Document;
  private readonly plan: Plan;
  private readonly holds: readonly Hold[];
  private readonly indenter: Indenter;
  private readonly isIndentOnly: boolean;
  private readonly breaks: (index: number) => boolean;
  private endsWithBreak: boolean;

  constructor(document: Document, plan: Plan, holds: readonly Hold[], indenter: Indenter, isIndentOnly: boolean) {
    this.document = document;
    this.plan = plan;
    this.holds = holds;
    this.indenter = indenter;
    this.isIndentOnly = isIndentOnly;
    const last = document.tokens.length - 1;
    this.endsWithBreak = document.tokens[last].lineFeeds > 0;
    this.breaks = (index) => (index === last ? this.endsWithBreak : plan.lineFeeds[index] > 0);
    // Settled first, since a tag on the last line stands alone only if that line ends.
    if (!this.endsWithBreak) this.endsWithBreak = this.gapBefore(last).includes("\n");
  }

  render({ texts, isTall, placers }: Pieces): string {
    const { tokens, dialect } = this.document;
    const { lineFeeds, flatGaps, indents } = this.plan;
    // Without trimming, every planned gap but those at the file's edges is right as it is.
    const trustsPlan = !dialect.trimming && !this.isIndentOnly;
    const openedOnLines: number[] = [];
    for (let index = 0; index < tokens.length; index++) {
      if (!trustsPlan || index === 0 || index === tokens.length - 1 || this.holds[index] === Hold.Everything)
        this.write(this.gapBefore(index));
      else if (lineFeeds[index] === 0) this.line += flatGaps[index];
      else this.startLine("\n".repeat(lineFeeds[index]), this.indenter.to(indents[index]));

      const { kind, tags } = tokens[index];
      let text = texts[index];
      if (kind === Kind.Template && tags[0].isStructural) {
        const tag = tags[0];
        let spansLines = false;
        for (let count = tag.closes.length; count > 0; count--) spansLines = openedOnLines.pop() !== this.lineNumber;
        for (let count = tag.opens.length; count > 0; count--) openedOnLines.push(this.lineNumber);
        if (spansLines && !isTall[index] && !this.isIndentOnly && this.holds[index] < Hold.Token)
          text = dialect.spell(tag, tag.code, true);
      }
      if (isTall[index]) this.write(this.place(index, text, placers));
      else this.line += text;
    }
    return this.output + this.line;
  }

  private place(index: number, text: string, placers: Pieces["placers"]): string {
    const placer = placers.get(index);
    if (!placer) return text;
    const { indents } = this.plan;
    const column = this.indenter.columnsOf(this.line);
    return placer({
      column,
      indent: this.document.tokens[index].kind === Kind.Body ? indents[index - 1] : Math.min(column, indents[index]),
    });
  }

  private startLine(lineEnds: string, start: string): void {
    this.output += this.line + lineEnds;
    this.line = start;
    this.lineNumber++;
  }

  private write(text: string): void {
    let lineStart = text.length;
    while (lineStart > 0 && text.charCodeAt(lineStart - 1) !== LINE_FEED) lineStart--;
    if (lineStart === 0) this.line += text;
    else this.startLine(text.slice(0, lineStart), text.slice(lineStart));
  }

  private gapBefore(index: number): string {
    const { document, plan } = this;
    const token = document.tokens[index];
    const isEdge = index === 0 || token.kind === Kind.EndOfFile;
    // Where nothing that the gap holds can show, or all of it does, the plan stands.
    if (
      !isEdge &&
      (token.matters === 0 || !mayBeTrimmed(document.tokens, index)) &&
      !this.isIndentOnly &&
      this.holds[index] !== Hold.Everything &&
      !isBreakSyntax(document, index)
    ) {
      return plan.lineFeeds[index] === 0
        ? plan.flatGaps[index]
        : "\n".repeat(plan.lineFeeds[index] - 1) + this.indenter.newLine(plan.indents[index]);
    }
    const typed = document.source.slice(token.gapStart, token.start);
    if (this.holds[index] === Hold.Everything || (isEdge && index > 0 && document.endsOpen)) return typed;
    for (const gap of this.isIndentOnly ? this.reindented(index, typed) : this.candidates(index, typed)) {
      if (keepsMeaning(document, index, gap, this.breaks)) return gap;
    }
    return typed;
  }

  private indentations(index: number): string[] {
    const planned = this.indenter.to(this.plan.indents[index]);
    return [planned, planned === "" ? this.indenter.to(this.indenter.width) : ""];
  }

  private reindented(index: number, typed: string): string[] {
    const lineStart = typed.lastIndexOf("\n") + 1;
    if (lineStart === 0 && index > 0) return [typed];
    const firstEnd = index === 0 ? 0 : typed.indexOf("\n");
    const lineEnds = typed.slice(0, firstEnd) + typed.slice(firstEnd, lineStart).replaceAll(/[ \t]/g, "");
    if (this.document.tokens[index].kind === Kind.EndOfFile) return [lineEnds];
    // The body of a comment block cannot move, so its first line stays with it.
    const { leadingTag } = this.document.tokens[index];
    if (leadingTag?.role === Role.Comment && leadingTag.isLiteral && leadingTag.code.includes("\n"))
      return [lineEnds + typed.slice(lineStart)];
    return this.indentations(index).map((indentation) => lineEnds + indentation);
  }

  /** The gaps that would do, best first. */
  private candidates(index: number, typed: string): string[] {
    const { document, plan } = this;
    const token = document.tokens[index];
    const isSyntax = isBreakSyntax(document, index);
    const previous = index > 0 ? document.tokens[index - 1] : undefined;
    // Spaces that keep a backslash from escaping the line break have to stay.
    const lead =
      isSyntax &&
      previous &&
      !previous.trailingTag &&
      typed !== "" &&
      !typed.startsWith("\n") &&
      document.source[previous.end - 1] === "\\"
        ? " "
        : "";
    if (token.kind === Kind.EndOfFile) {
      if (document.source === "" || (token.lineFeeds === 0 && (isSyntax || disturbsNeighbour(document, index))))
        return [typed];
      return token.lineFeeds > 0 ? [`${lead}\n`, `${lead}\n\n`] : ["\n", "", "\n\n"];
    }
    const [planned, other] = this.indentations(index);
    if (index === 0) return [planned, "", ...(token.lineFeeds > 0 ? [] : [" "]), `\n${planned}`];
    if (plan.lineFeeds[index] === 0) return [plan.flatGaps[index]];

    const breaks = lead + "\n".repeat(plan.lineFeeds[index]);
    const withBlank = `${lead}\n\n${planned}`;
    return [
      breaks + planned,
      ...(token.lineFeeds > 1 ? [withBlank] : []),
      breaks + other,
      withBlank,
      `${lead}\n${planned}`,
      `${lead}\n`,
    ];
  }
}

export function printDocument(document: Document, context: Context<MarkupOptions>): string | Promise<string> {
  const isIndentOnly = context.options.mode === "indent";
  const indenter = Indenter.of(context);
  const holds = findHolds(document, isIndentOnly);
  const print = (pieces: Pieces): string =>
    new Renderer(document, planLayout(document, pieces, holds, context), holds, indenter, isIndentOnly).render(pieces);
  const pieces = makePieces(document, holds, context, indenter);
  return pieces instanceof Promise ? pieces.then(print) : print(pieces);
}
