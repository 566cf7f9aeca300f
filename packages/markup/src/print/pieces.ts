import type { Context } from "@dotfmt/plugin";
import { AttributePrinter } from "../attributes/printer.ts";
import { type CodeBody, codeBodyAt, dedentBody, regionOf } from "../code/bodies.ts";
import { readCodeLines } from "../code/code-lines.ts";
import type { Tag } from "../dialect.ts";
import { listOfLength } from "../lists.ts";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { isLooseDoctype, isMovableComment, tangledParts } from "../parse/loose-text.ts";
import { Kind, mapToken, type Token } from "../parse/token.ts";
import { formatTagRegions, holdsTags } from "../tag-regions.ts";
import { countLineFeeds, isSpace, trimSpace } from "../whitespace.ts";
import { reindentCode } from "./code-printer.ts";
import { type CodeRun, findCodeRuns } from "./code-runs.ts";
import { Hold } from "./holds.ts";
import type { Indenter } from "./indenter.ts";
import { AT_THE_MARGIN, type Placement } from "./placement.ts";
import { followsStrayOpener } from "./stray-opener.ts";
import { spellInPlace, TallTags } from "./tall-tags.ts";
import { levelsOfTangle } from "./tangled.ts";
import { indentTypedBody } from "./typed-body.ts";

/** The text of each token. One whose lines follow the layout also has a function that places them. */
export interface Pieces {
  /** Undefined for a token that is printed as typed. */
  readonly texts: readonly (string | undefined)[];
  textAt(index: number): string;
  lengthAt(index: number): number;
  /** For each token, whether its text holds a line break. */
  readonly isTall: readonly boolean[];
  readonly placers: ReadonlyMap<number, (placement: Placement) => string>;
}

const SHORTEST_REGION_LINE = 40;
const asTyped = (text: string): string => text;

class PieceMaker implements Pieces {
  readonly texts: (string | undefined)[];
  readonly isTall: boolean[];
  readonly placers = new Map<number, (placement: Placement) => string>();
  private readonly document: Document;
  private readonly holds: readonly Hold[];
  private readonly context: Context<MarkupOptions>;
  private readonly indenter: Indenter;
  private readonly isIndentOnly: boolean;
  private readonly attributes: AttributePrinter;
  private readonly tallTags: TallTags;

  constructor(document: Document, holds: readonly Hold[], context: Context<MarkupOptions>, indenter: Indenter) {
    this.document = document;
    this.texts = listOfLength(document.tokens.length);
    this.isTall = listOfLength(document.tokens.length);
    this.holds = holds;
    this.context = context;
    this.indenter = indenter;
    this.isIndentOnly = context.options.mode === "indent";
    this.tallTags = new TallTags(document, context, indenter);
    this.attributes = new AttributePrinter(document, this, context, indenter);
  }

  textAt(index: number): string {
    const { start, end } = this.document.tokens[index];
    return this.texts[index] ?? this.document.source.slice(start, end);
  }

  lengthAt(index: number): number {
    const { start, end } = this.document.tokens[index];
    return this.texts[index]?.length ?? end - start;
  }

  /** Returns the work that waits on other plugins. */
  makeAll(formattedCode: ReadonlyMap<Tag, string> | undefined): Promise<void>[] {
    const { tokens, source } = this.document;
    const waiting: Promise<void>[] = [];
    let nextLineFeed = source.indexOf("\n");
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (nextLineFeed !== -1 && nextLineFeed < token.start) nextLineFeed = source.indexOf("\n", token.start);
      this.isTall[index] = nextLineFeed !== -1 && nextLineFeed < token.end;
      if (this.holds[index] >= Hold.Token || token.kind === Kind.Text) continue;
      if (token.kind === Kind.Template) {
        this.addTemplateTag(index, token.tags[0], formattedCode?.get(token.tags[0]));
        continue;
      }
      if (token.tags.length > 0 && !this.isSpelled(token.tags)) this.replace(index, this.textOf(token));
      const work = token.kind === Kind.TagStart ? undefined : this.refine(index, token);
      if (work) waiting.push(work);
    }
    for (const run of findCodeRuns(this.document, this.indenter)) this.indentRun(run);
    return waiting;
  }

  /** The plan indents code by its blocks. This moves in each line that the code itself puts further in. */
  private indentRun(run: CodeRun): void {
    const { document, indenter, placers } = this;
    let margin: number | undefined;
    let isFirst = true;
    for (const [index, depth] of run) {
      if (this.holds[index] >= Hold.Token || (depth === 0 && !isFirst)) continue;
      isFirst = false;
      const { kind, tags, matters, reach } = document.tokens[index];
      const isClosing = kind === Kind.Template && !this.isIndentOnly && tags[0].closes.length > 0;
      const place = placers.get(index) ?? (() => (isClosing ? spellInPlace(document, tags[0]) : this.textAt(index)));
      let added = 0;
      for (let next = index + 1; document.tokens[next].inCode && document.tokens[next].lineFeeds === 0; next++) {
        const placeTag = placers.get(next);
        if (placeTag) placers.set(next, ({ column, indent }) => placeTag({ column, indent: indent + added }));
      }
      this.isTall[index] = true;
      placers.set(index, ({ column, indent }) => {
        margin ??= column - depth;
        // A line is left at the margin where whitespace before it might show.
        const isHeld = column === 0 && (matters & ~reach) !== 0 && !tags[0]?.holdsLine;
        added = isHeld ? 0 : Math.max(0, margin + depth - column);
        return indenter.to(added) + place({ column: column + added, indent: indent + added });
      });
    }
  }

  private isSpelled(tags: readonly Tag[]): boolean {
    if (this.isIndentOnly) return true;
    for (let index = 0; index < tags.length; index++) if (!this.document.dialect.isSpelled?.(tags[index])) return false;
    return true;
  }

  private addTemplateTag(index: number, tag: Tag, formatted: string | undefined): void {
    const { dialect } = this.document;
    if (!this.isIndentOnly && (formatted !== undefined || !dialect.isSpelled?.(tag))) {
      const text = (this.texts[index] = dialect.spell(tag, formatted ?? tag.code, false));
      if (this.isTall[index] || formatted !== undefined) this.isTall[index] = text.includes("\n");
    }
    if (tag.isLiteral || !this.isTall[index]) return;
    const text = this.textAt(index);
    if (formatted !== undefined) {
      this.placers.set(index, ({ indent }) => this.indenter.shift(text, indent, indent));
      return;
    }
    const tall = this.tallTags.layOut(tag, text);
    this.texts[index] = tall.text;
    this.placers.set(index, tall.place);
  }

  private moveWithFirstLine(index: number): void {
    const typedColumn = this.indenter.columnAt(this.document.source, this.document.tokens[index].start);
    this.placers.set(index, ({ column, indent }) =>
      this.indenter.shift(this.textAt(index), column - typedColumn, indent),
    );
  }

  private refine(index: number, token: Token): Promise<void> | undefined {
    const { source, codes, tokens } = this.document;
    const isFull = this.holds[index] === Hold.None;
    if (token.kind === Kind.Attribute) {
      const work = this.attributes.refine(index, token, isFull);
      if (isFull && this.isTall[index] && token.tags.some((tag) => tag.code.includes("\n")))
        this.indentTagsIn(index, token);
      return work;
    } else if (token.kind === Kind.TagEnd) {
      const { voidElements } = this.context.options;
      if (!isFull || !token.type.isVoid || voidElements === "keep") return undefined;
      // After a trim mark a slash would join the value before it, and after an equals sign it would be the value.
      const { trailingTag, end } = tokens[index - 1];
      if (trailingTag ? !/[-~=]/.test(trailingTag.closer) : source[end - 1] !== "=" || voidElements === "html")
        this.texts[index] = voidElements === "html" ? ">" : "/>";
    } else if (token.kind === Kind.EndTag) {
      const isPadded = isSpace(codes[token.end - 2]) && source[token.end - 1] === ">";
      if (
        isFull &&
        isPadded &&
        token.tags.length === 0 &&
        !(this.isTall[index] && followsStrayOpener(this.document, index + 1))
      )
        this.replace(index, `${trimSpace(source.slice(token.start, token.end - 1))}>`);
    } else if (token.kind === Kind.Body) {
      if (isFull || this.isIndentOnly) return this.layOutBody(index, token);
    } else if (this.isTall[index]) {
      this.placeLines(index, token);
    }
    return undefined;
  }

  private indentTagsIn(index: number, { tags }: Token): void {
    const text = this.textAt(index);
    const placeValue = this.placers.get(index) ?? (() => text);
    const place = (placement: Placement): string => this.tallTags.placeWithin(placeValue(placement), tags, placement);
    this.texts[index] = place(AT_THE_MARGIN);
    this.placers.set(index, place);
  }

  private placeLines(index: number, token: Token): void {
    if (token.kind === Kind.Comment) {
      if (isMovableComment(this.document.source, token)) this.moveWithFirstLine(index);
    } else if (token.kind === Kind.Doctype) {
      const text = this.textAt(index);
      if (token.tags.length > 0 || !isLooseDoctype(text)) return;
      const [first, ...rest] = text.split("\n");
      const lines = rest.map((line) => line.trimStart());
      this.placers.set(index, ({ indent }) => `${first}\n${this.indenter.indent(lines, indent + this.indenter.width)}`);
    } else {
      const parts = tangledParts(this.document, token);
      if (parts) this.indentTangle(index, parts);
    }
  }

  private layOutBody(index: number, token: Token): Promise<void> | undefined {
    const body = codeBodyAt(this.document, index);
    if (!body) return undefined;
    if (this.isIndentOnly) this.reindentBody(index, token, body);
    else if (token.tags.length === 0 && this.context.canEmbed(body.sigil)) return this.embedBody(index, token, body);
    else this.moveTypedBody(index, token, body);
    return undefined;
  }

  /** It stays where the engine would read as syntax a line break before its first line, or after a trimmed one. */
  private moveTypedBody(index: number, token: Token, body: CodeBody): void {
    const text = this.textAt(index);
    const lines = dedentBody(text);
    const forbidsBreak = this.document.dialect.trimming?.forbidsBreak;
    if (forbidsBreak && this.isTall[index]) {
      const besideTag = trimSpace(text.slice(0, text.indexOf("\n")));
      if (forbidsBreak("", besideTag.charAt(0)) || lines.some((line) => forbidsBreak(line.slice(-1), ""))) return;
    }
    const isIndented = this.isTall[index] && lines.length > 0;
    const linesFrom = isIndented
      ? indentTypedBody(this.document, token, body, this.tallTags, this.indenter)
      : undefined;
    if (linesFrom) this.placeBody(index, linesFrom);
    else if (!body.hasLiteralLines) this.moveBody(index, lines);
  }

  private indentTangle(index: number, parts: readonly Token[]): void {
    const { source } = this.document;
    const levels = levelsOfTangle(parts);
    this.placers.set(index, ({ indent }) => {
      const placed = parts.map((part, at) => {
        const typed = at === 0 ? "" : source.slice(part.gapStart, part.start);
        const lineStart = typed.lastIndexOf("\n") + 1;
        const gap =
          lineStart === 0
            ? typed
            : typed.slice(0, lineStart) + this.indenter.to(indent + levels[at] * this.indenter.width);
        return gap + this.textOf(part);
      });
      return placed.join("");
    });
  }

  replace(index: number, text: string): void {
    this.texts[index] = text;
    this.isTall[index] = text.includes("\n");
  }

  respell(token: Token, ofText: (text: string) => string): string {
    const { document } = this;
    return mapToken(document.source, token, ofText, (tag) =>
      tag.code.includes("\n") ? document.source.slice(tag.start, tag.end) : spellInPlace(document, tag),
    );
  }

  private textOf(token: Token): string {
    const { source } = this.document;
    return token.tags.length === 0 || this.isIndentOnly
      ? source.slice(token.start, token.end)
      : this.respell(token, asTyped);
  }

  private reindentBody(index: number, token: Token, { lines, language }: CodeBody): void {
    if (lines.length === 1) return;
    const { source } = this.document;
    this.placers.set(index, ({ indent }) => {
      const printed = reindentCode(source, lines, token.tags, language, indent + this.indenter.width, this.indenter);
      printed[0] = source.slice(lines[0].start, lines[0].end);
      if (printed[printed.length - 1] === "" && lines[lines.length - 1].within !== "literal")
        printed[printed.length - 1] = this.indenter.to(indent);
      return printed.join("\n");
    });
  }

  /** Puts lines between the element's tags, one level in. A body of one line stays beside them if it was there. */
  private moveBody(index: number, lines: readonly string[], literal: ReadonlySet<number> = new Set()): void {
    const { source, tokens } = this.document;
    const { start, end } = tokens[index];
    if (lines.length <= 1 && countLineFeeds(source, start, end) === 0) {
      if (lines.length > 0) this.replace(index, lines[0]);
      return;
    }
    this.placeBody(index, (base) =>
      lines.map((line, at) => (line === "" || literal.has(at) ? line : this.indenter.to(base) + line)),
    );
  }

  private placeBody(index: number, linesFrom: (base: number) => readonly string[]): void {
    this.replace(index, "\n");
    this.placers.set(index, ({ indent }) =>
      ["", ...linesFrom(indent + this.indenter.width), this.indenter.to(indent)].join("\n"),
    );
  }

  private async embedBody(index: number, token: Token, body: CodeBody): Promise<void> {
    const { context, document } = this;
    const region = regionOf(document.source, token, body);
    const depth = document.nesting.elements.find((element) => element.opened === index - 1)?.depth ?? 0;
    const lineLength = Math.max(SHORTEST_REGION_LINE, context.lineLength - (depth + 1) * context.indentWidth);
    const result = region.text.trim() === "" ? "" : await context.embed({ ...region, sigil: body.sigil, lineLength });
    if (result === undefined) return;
    const code = result.replace(/^\n+/, "").trimEnd();
    // An end tag in the result would end the element early, and a delimiter would start a template tag.
    if (code.toLowerCase().includes(`</${token.type.name}`) || holdsTags(document.dialect, code)) return;
    const lines = code === "" ? [] : readCodeLines(code, 0, code.length, [], body.language);
    const literal = new Set(lines.flatMap((line, at) => (line.within === "literal" ? [at] : [])));
    this.moveBody(
      index,
      lines.map(({ start, end }) => code.slice(start, end)),
      literal,
    );
  }
}

/** A promise only where other plugins have regions to format. */
export function makePieces(
  document: Document,
  holds: readonly Hold[],
  context: Context<MarkupOptions>,
  indenter: Indenter,
): Pieces | Promise<Pieces> {
  const { dialect, tokens } = document;
  const make = (formattedCode?: Map<Tag, string>): Pieces | Promise<Pieces> => {
    const maker = new PieceMaker(document, holds, context, indenter);
    const waiting = maker.makeAll(formattedCode);
    return waiting.length > 0 ? Promise.all(waiting).then(() => maker) : maker;
  };
  const regions: Tag[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const { kind, tags } = tokens[index];
    const sigil = kind === Kind.Template && holds[index] < Hold.Token ? tags[0].sigil : undefined;
    if (sigil !== undefined && context.canEmbed(sigil)) regions.push(tags[0]);
  }
  return regions.length === 0 ? make() : formatTagRegions(regions, dialect, context).then(make);
}
