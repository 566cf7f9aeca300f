import type { Context } from "@dotfmt/plugin";
import { TagLines } from "../code/tag-lines.ts";
import { Role, type Tag } from "../dialect.ts";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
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

  /** The later lines are indented by their code where the dialect can outline it. Otherwise they move with the first. */
  layOut(tag: Tag, spelled: string): TallTag {
    const { document, context, indenter } = this;
    const isFree = tag.role !== Role.Comment && context.options.mode !== "indent";
    const lines = isFree ? TagLines.of(tag, spelled, document.dialect.outline?.(tag)) : undefined;
    if (lines)
      return {
        text: lines.lines.join("\n"),
        place: ({ column, indent }) => lines.place(column, indent, indenter, context.lineLength),
      };
    const typedColumn = indenter.columnAt(document.source, tag.start);
    return { text: spelled, place: ({ column, indent }) => indenter.shift(spelled, column - typedColumn, indent) };
  }
}
