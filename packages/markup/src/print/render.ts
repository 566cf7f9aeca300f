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
import { Rewrite } from "./rewrite.ts";

/** Writes out a plan. Where the engine would show a planned gap differently, it takes the nearest that it would not. */
class Renderer {
  private readonly output: Rewrite;
  private lineNumber = 0;
  private readonly document: Document;
  private readonly plan: Plan;
  private readonly holds: readonly Hold[];
  private readonly indenter: Indenter;
  private readonly isIndentOnly: boolean;
  private endsWithBreak: boolean;

  constructor(document: Document, plan: Plan, holds: readonly Hold[], indenter: Indenter, isIndentOnly: boolean) {
    this.output = new Rewrite(document.source);
    this.document = document;
    this.plan = plan;
    this.holds = holds;
    this.indenter = indenter;
    this.isIndentOnly = isIndentOnly;
    const last = document.tokens.length - 1;
    this.endsWithBreak = document.tokens[last].lineFeeds > 0;
    // Settled first, since a tag on the last line stands alone only if that line ends.
    if (!this.endsWithBreak) this.endsWithBreak = this.gapBefore(last).includes("\n");
  }

  render(pieces: Pieces): string {
    const { tokens, dialect } = this.document;
    const { texts, isTall } = pieces;
    // Without trimming, every planned gap but those at the file's edges is right as it is.
    const trustsPlan = !dialect.trimming && !this.isIndentOnly;
    const openedOnLines: number[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const { kind, tags, start, end } = tokens[index];
      const isTrusted = trustsPlan && index > 0 && index < tokens.length - 1 && this.holds[index] !== Hold.Everything;
      if (isTrusted || this.isPlanSafe(index) || this.plan.opened.has(index)) this.putPlannedGap(index);
      else this.putGap(index, this.gapBefore(index));

      let text = texts[index];
      if (kind === Kind.Template) {
        const tag = tags[0];
        let spansLines = false;
        for (let count = tag.closes.length; count > 0; count--) spansLines = openedOnLines.pop() !== this.lineNumber;
        for (let count = tag.opens.length; count > 0; count--) openedOnLines.push(this.lineNumber);
        if (spansLines && text !== undefined && !isTall[index]) text = dialect.spell(tag, tag.code, true);
      }
      if (isTall[index]) {
        text = this.place(index, pieces);
        if (text.includes("\n")) this.lineNumber++;
      }
      if (text !== undefined) this.output.replace(start, end, text);
    }
    return this.output.toString();
  }

  private place(index: number, pieces: Pieces): string {
    const placer = pieces.placers.get(index);
    if (!placer) return pieces.textAt(index);
    const { indents } = this.plan;
    const { kind, start } = this.document.tokens[index];
    const column = this.indenter.columnsOf(this.output.lineBefore(start));
    return placer({ column, indent: kind === Kind.Body ? indents[index - 1] : Math.min(column, indents[index]) });
  }

  private putGap(index: number, gap: string): void {
    const { gapStart, start } = this.document.tokens[index];
    this.output.replace(gapStart, start, gap);
    if (gap.includes("\n")) this.lineNumber++;
  }

  private putPlannedGap(index: number): void {
    const { tokens, codes } = this.document;
    const { gapStart, start } = tokens[index];
    const lineFeeds = this.plan.lineFeeds[index];
    if (lineFeeds > 0) {
      this.lineNumber++;
      if (this.indenter.hasNewLines(codes, gapStart, start, lineFeeds, this.plan.indents[index])) return;
    } else if (gapStart === start && this.plan.flatGaps[index] === "") {
      return;
    }
    this.output.replace(gapStart, start, this.plannedGap(index));
  }

  private plannedGap(index: number): string {
    const { lineFeeds, flatGaps, indents } = this.plan;
    if (lineFeeds[index] === 0) return flatGaps[index];
    const newLine = this.indenter.newLine(indents[index]);
    return lineFeeds[index] === 1 ? newLine : "\n".repeat(lineFeeds[index] - 1) + newLine;
  }

  /** Where nothing that a gap holds can show, or all of it does, the plan stands. */
  private isPlanSafe(index: number): boolean {
    const { tokens } = this.document;
    return (
      index > 0 &&
      index < tokens.length - 1 &&
      ((tokens[index].mustShow | tokens[index].mustHide) === 0 || !mayBeTrimmed(tokens, index)) &&
      !this.isIndentOnly &&
      this.holds[index] !== Hold.Everything &&
      !isBreakSyntax(this.document, index)
    );
  }

  private gapBefore(index: number): string {
    const { document } = this;
    const token = document.tokens[index];
    const isEdge = index === 0 || token.kind === Kind.EndOfFile;
    const typed = document.source.slice(token.gapStart, token.start);
    if (this.holds[index] === Hold.Everything || (isEdge && index > 0 && document.endsOpen)) return typed;
    if (!isEdge && !this.isIndentOnly && !isBreakSyntax(document, index)) {
      // The first of the candidates, which nearly always does.
      const planned = this.plannedGap(index);
      if (this.keepsMeaning(index, planned)) return planned;
    }
    const gaps = this.isIndentOnly ? this.reindented(index, typed) : this.candidates(index, typed);
    return gaps.find((gap) => this.keepsMeaning(index, gap)) ?? typed;
  }

  private keepsMeaning(index: number, gap: string): boolean {
    const last = this.document.tokens.length - 1;
    return keepsMeaning(this.document, index, gap, (at) =>
      at === last ? this.endsWithBreak : this.plan.lineFeeds[at] > 0,
    );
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
    if (index === 0) {
      const isOneLine = token.lineFeeds === 0 && !plan.lineFeeds.slice(0, -1).some((count) => count > 0);
      return [planned, "", ...(isOneLine ? [" "] : []), `\n${planned}`, " "];
    }
    if (plan.lineFeeds[index] === 0) return [plan.flatGaps[index]];

    const breaks = lead + "\n".repeat(plan.lineFeeds[index]);
    const withBlank = `${lead}\n\n${planned}`;
    return [
      breaks + planned,
      // Where the line needs some whitespace before it, a blank line keeps it in step with the others.
      ...(token.lineFeeds > 1 || planned === "" ? [withBlank] : []),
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
