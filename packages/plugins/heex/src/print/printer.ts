import {
  type Block,
  type Body,
  type Element,
  type Expression,
  firstGap,
  fitsInBraces,
  type Gap,
  isEmpty,
  isSpaces,
  lastGap,
  linesOfText,
  PartKind,
  type RawContent,
  type Span,
  type Template,
} from "@dotfmt/markup/components";
import {
  concat,
  type Context,
  type Doc,
  empty,
  forceBreak,
  group,
  groupBreak,
  hardLine,
  join,
  nest,
  text,
} from "@dotfmt/plugin";
import { documentOf, elixirOptionsOf, type ElixirSettings } from "@dotfmt/plugin-elixir/expression";
import { isBroken } from "../edges.ts";
import { respellTags, spellTag } from "../eex.ts";
import { type InlineTest, inlineTestFor, turnsBracesOff } from "../elements.ts";
import { hasOlderLayout } from "../live-view/older-layout.ts";
import { Braces } from "../live-view/versions.ts";
import type { HeexOptions } from "../options.ts";
import { isClause } from "../parser.ts";
import { staysAsTyped, typedLinesOf } from "../raw-body.ts";
import { type Spacing, spacingOf } from "../spacing.ts";
import { CLOSE_BRACE, OPEN_BRACE, staysInBraces } from "./braces.ts";
import { isTouched, type Item, itemsOf, separatorOf, Shape, takesOwnLines } from "./items.ts";
import { bytes } from "./measured.ts";
import { LINE_AT_MARGIN, type RawBodies } from "./raw-bodies.ts";
import { printStartTag } from "./start-tag.ts";

const STEP = 2;
const NOTHING_OR_LINE = groupBreak("");
const BLANK_TO_MARGIN = concat([hardLine, text("\n")]);

/** What the elements and blocks around a body mean for it. */
interface Surroundings {
  /** The column at which its lines start. */
  readonly indent: number;
  readonly writesBraces: boolean;
}

const deeper = (around: Surroundings, by: number = STEP): Surroundings => ({
  indent: around.indent + by,
  writesBraces: around.writesBraces,
});

const printText = (typed: string): Doc => (typed.includes("\n") ? join(linesOfText(typed), hardLine) : text(typed));

function printKept(typed: string): Doc {
  return typed.includes("\n") ? forceBreak(text(typed)) : text(typed);
}

/** Line by line, so that what follows is measured from the right column. */
const printLinesAsTyped = (typed: string): Doc =>
  typed.includes("\n") ? forceBreak(join(typed.split("\n"), LINE_AT_MARGIN)) : text(typed);

const enclose = ({ name }: Element, startTag: Doc, content: Doc): Doc =>
  group(concat([startTag, content, bytes(`</${name}>`)]));

export class Printer {
  private readonly source: string;
  private readonly body: Body;
  private readonly options: HeexOptions;
  private readonly braces: Braces;
  private readonly isOlder: boolean;
  private readonly elixir: ElixirSettings;
  private readonly isInline: InlineTest;
  private readonly spacing: Spacing;
  private readonly rawBodies: RawBodies;

  constructor({ source, body }: Template, context: Context<HeexOptions>, braces: Braces, rawBodies: RawBodies) {
    this.source = source;
    this.body = body;
    this.options = context.options;
    this.braces = braces;
    this.isOlder = hasOlderLayout(context);
    this.elixir = elixirOptionsOf(context);
    this.isInline = inlineTestFor(context.options);
    this.spacing = spacingOf(body, this.isInline);
    this.rawBodies = rawBodies;
  }

  printTemplate(): Doc {
    const { body } = this;
    const writesBraces = this.braces === Braces.Code && this.options.migrateEexToCurlyInterpolation !== false;
    const doc = this.printBody(body, { indent: 0, writesBraces }, false);
    const keepsBlankLine = lastGap(body).lineFeeds > 1 && itemsOf(body, this.isInline).at(-1)?.shape === Shape.Comments;
    return keepsBlankLine ? concat([doc, hardLine]) : doc;
  }

  private textOf(span: Span): string {
    return this.source.slice(span.start, span.end);
  }

  private unlessGlued(gap: Gap, separator: Doc): Doc {
    return isEmpty(gap) && this.spacing.glued.has(gap) ? empty : separator;
  }

  /** All but the whitespace at its edges; in an inline element, that too where it is spaces beside text. */
  private printBody(body: Body, around: Surroundings, inInline: boolean): Doc {
    const { gaps, parts } = body;
    const items = itemsOf(body, this.isInline);
    const docs: Doc[] = [];
    let previous: Shape | undefined;
    let previousIsPadded = false;
    let breaks = false;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const { shape, first, last } = item;
      const before = gaps[first];
      const after = gaps[last + 1];
      const isFirst = first === 0;
      const isLast = last === parts.length - 1;
      const isPadded =
        inInline && shape === Shape.Text && ((isFirst && isSpaces(before)) || (isLast && isSpaces(after)));
      if (previous !== undefined && !isPadded && !previousIsPadded) {
        // Before 1.2, LiveView indents the blank line above a comment, and not the comment.
        const isAtMargin = this.isOlder && shape === Shape.Comments && /^\n +\n$/.test(this.textOf(before));
        docs.push(isAtMargin ? BLANK_TO_MARGIN : this.unlessGlued(before, separatorOf(previous, before, shape)));
      }
      if (isPadded) {
        const lead = isFirst && isSpaces(before) ? " " : this.textOf(before);
        const trail = isLast && isSpaces(after) ? " " : this.textOf(after);
        docs.push(text(lead + this.textOf(parts[first]) + trail));
      } else docs.push(this.printItem(body, item, around));
      breaks ||= takesOwnLines(shape);
      previous = shape;
      previousIsPadded = isPadded;
    }
    return group(breaks ? forceBreak(concat(docs)) : concat(docs));
  }

  private printItem(body: Body, { shape, first, last }: Item, around: Surroundings): Doc {
    const { parts } = body;
    const part = parts[first];
    if (shape === Shape.Comments || shape === Shape.CommentsWithCode) {
      const tags = parts
        .slice(first, last + 1)
        .flatMap((member) => (member.kind === PartKind.Comment ? member.tags : []));
      return text(respellTags(this.source, { start: part.start, end: parts[last].end }, tags));
    }
    switch (part.kind) {
      case PartKind.Expression:
        return this.printExpression(part, around);
      case PartKind.Block:
        return this.printBlock(part, around);
      case PartKind.Element: {
        const doc = this.printElement(part, shape, isTouched(body, first), around);
        return shape === Shape.BlockElement ? forceBreak(doc) : doc;
      }
      case PartKind.Note:
        return bytes(this.textOf(part));
      default:
        return printText(this.textOf(part));
    }
  }

  private printExpression({ opener, code }: Expression, around: Surroundings): Doc {
    if (opener === "{" && this.braces !== Braces.Code) return printKept(`{${code.text}}`);
    const doc = documentOf(code, this.elixir);
    // Between braces, EEx would take a `<%` in a string for the start of a tag.
    const migrates = opener === "<%=" && around.writesBraces && !code.text.includes("<%") && fitsInBraces(code.text);
    const inBraces = opener === "{" || migrates;
    if (inBraces && staysInBraces(code)) return concat([OPEN_BRACE, doc, CLOSE_BRACE]);
    return opener === "{" ? printKept(`{${code.text}}`) : concat([`${opener} `, doc, " %>"]);
  }

  /** The code of a block's tags stays as typed. A clause is indented, and its body once more. */
  private printBlock({ branches, close }: Block, around: Surroundings): Doc {
    const docs: Doc[] = [];
    const stepOf = (index: number): number =>
      index > 0 && index < branches.length && isClause(branches[index].head) ? STEP : 0;
    for (const [index, { head, body }] of branches.entries()) {
      docs.push(bytes(spellTag(index === 0 ? head.opener : "<%", head.code.text)));
      if (body.parts.length > 0) {
        const step = stepOf(index) + STEP;
        docs.push(
          nest(
            concat([this.unlessGlued(firstGap(body), hardLine), this.printBody(body, deeper(around, step), false)]),
            step,
          ),
        );
      }
      docs.push(nest(this.unlessGlued(lastGap(body), hardLine), stepOf(index + 1)));
    }
    docs.push(bytes(spellTag("<%", close.code.text)));
    return concat(docs);
  }

  private printElement(element: Element, shape: Shape, touched: boolean, around: Surroundings): Doc {
    const { body, raw } = element;
    const startTag = printStartTag(this.source, element, this.elixir);
    if (raw) return enclose(element, startTag, this.printRaw(element, raw, touched, around));
    if (!body) return group(startTag);
    if (shape === Shape.Kept) return enclose(element, startTag, printKept(this.textOf(body)));
    if (element.showsWhitespace) return enclose(element, startTag, printLinesAsTyped(this.textOf(body)));
    const inside = turnsBracesOff(element.attributes) ? { indent: around.indent, writesBraces: false } : around;
    return enclose(element, startTag, this.printContent(body, this.isInline(element.name), inside));
  }

  private printContent(body: Body, isInline: boolean, around: Surroundings): Doc {
    const first = firstGap(body);
    const last = lastGap(body);
    const spaceIfNeeded = (gap: Gap): Doc => (this.spacing.needed.has(gap) ? text(" ") : empty);
    // Before 1.2, it gives the end tag of an empty inline element a line of its own, like that of a block.
    if (body.parts.length === 0 && isInline && this.isOlder && first.lineFeeds > 0)
      return this.spacing.needed.has(first) ? groupBreak(" ") : NOTHING_OR_LINE;
    if (body.parts.length === 0) return isInline ? spaceIfNeeded(first) : NOTHING_OR_LINE;

    if (isInline && !isBroken(body))
      return concat([spaceIfNeeded(first), this.printBody(body, around, true), spaceIfNeeded(last)]);
    const children = this.printBody(body, deeper(around), isInline);
    const content = concat([
      nest(concat([this.unlessGlued(first, NOTHING_OR_LINE), children]), STEP),
      this.unlessGlued(last, NOTHING_OR_LINE),
    ]);
    return isBroken(body) ? forceBreak(content) : content;
  }

  private printRaw(element: Element, raw: RawContent, touched: boolean, around: Surroundings): Doc {
    const lines = typedLinesOf(this.source, element, raw);
    if (lines.length === 0) return hardLine;
    if (touched || staysAsTyped(element, lines)) return printKept(this.textOf(raw));
    const content = this.rawBodies.print(this.source, element, raw, lines, around.indent + STEP);
    return concat([nest(content, STEP), hardLine]);
  }
}
