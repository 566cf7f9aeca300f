import type { Context } from "@dotfmt/plugin";
import { TagLines } from "../code/tag-lines.ts";
import type { Tag } from "../dialect.ts";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { indentationOf } from "../whitespace.ts";
import type { Indenter } from "./indenter.ts";
import type { Placement } from "./placement.ts";

/** How a tag is spelled where its own lines and those of its block stay as they are. */
export function spellInPlace(
  { source, dialect }: Pick<Document, "source" | "dialect">,
  tag: Tag,
  code: string = tag.code,
): string {
  const block = tag.closes.length > 0 ? tag.closes[0] : undefined;
  return dialect.spell(tag, code, block !== undefined && source.slice(block.open.start, tag.start).includes("\n"));
}

export interface TallTag {
  /** What to measure it by. */
  readonly text: string;
  readonly place: (placement: Placement) => string;
}

/** Lays out the tags of a document that span lines. */
export class TallTags {
  private readonly document: Document;
  private readonly context: Context<MarkupOptions>;
  private readonly indenter: Indenter;

  constructor(document: Document, context: Context<MarkupOptions>, indenter: Indenter) {
    this.document = document;
    this.context = context;
    this.indenter = indenter;
  }

  private linesOf(tag: Tag, spelled: string): TagLines | undefined {
    if (this.context.options.mode === "indent") return undefined;
    return TagLines.of(tag, spelled, this.document.dialect.outline?.(tag));
  }

  /** The later lines are indented by their code where the dialect can outline it. Otherwise they move with the first. */
  layOut(tag: Tag, spelled: string): TallTag {
    const { document, context, indenter } = this;
    const lines = this.linesOf(tag, spelled);
    if (lines)
      return {
        text: lines.lines.join("\n"),
        place: ({ column, indent }) => lines.place(column, indent, indenter, context.lineLength),
      };
    const typedColumn = indenter.columnAt(document.source, tag.start);
    return { text: spelled, place: ({ column, indent }) => indenter.shift(spelled, column - typedColumn, indent) };
  }

  /** Where something stands that follows `before`, a text that is itself put at `start`. */
  private placementAfter(before: string, start: Placement): Placement {
    const { indenter } = this;
    const lineStart = before.lastIndexOf("\n") + 1;
    const line = before.slice(lineStart);
    return lineStart === 0
      ? { column: start.column + indenter.columnsOf(line), indent: start.indent }
      : { column: indenter.columnsOf(line), indent: indenter.columnsOf(indentationOf(line)) };
  }

  /** Indents by their code those of `tags` that span lines, in a text that holds them as typed, such as an attribute. */
  placeWithin(text: string, tags: readonly Tag[], start: Placement): string {
    const { document, context, indenter } = this;
    let placed = "";
    let passed = 0;
    let next = start;
    for (const tag of tags) {
      const at = tag.code.includes("\n") ? text.indexOf(document.source.slice(tag.start, tag.end), passed) : -1;
      const lines = at === -1 ? undefined : this.linesOf(tag, spellInPlace(document, tag));
      if (!lines) continue;
      const before = text.slice(passed, at);
      const here = this.placementAfter(before, next);
      const printed = lines.place(here.column, here.indent, indenter, context.lineLength);
      next = this.placementAfter(printed, here);
      placed += before + printed;
      passed = at + tag.end - tag.start;
    }
    return placed + text.slice(passed);
  }
}
