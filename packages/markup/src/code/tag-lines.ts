import { Role, type Tag } from "../dialect.ts";
import { NO_TAGS } from "../parse/token.ts";
import type { Indenter } from "../print/indenter.ts";
import { skipSpace, trimSpace } from "../whitespace.ts";
import { type CodeFrame, indentCode, isOutdented } from "./indent-code.ts";
import type { CodeForm } from "./line-links.ts";
import { Mark, type MaskedLine } from "./masked-code.ts";
import type { Landmark, Outline } from "./outline.ts";

const FURTHEST_ALIGNMENT = 20;

/** How far in lines may be aligned with something above them. Tabs cannot align. */
export const reachOf = (indenter: Indenter): number => (indenter.to(indenter.width) === "\t" ? 0 : FURTHEST_ALIGNMENT);

const KEYWORD_MARKS = { opens: Mark.Opens, continues: Mark.Continues, closes: Mark.Closes } as const;

/** Undefined if a string or a comment spans lines. */
export function maskLines(code: string, landmarks: readonly Landmark[]): MaskedLine[] | undefined {
  let masked = "";
  for (const { kind, start, end } of landmarks) {
    masked += code.slice(masked.length, start);
    if (kind !== "literal" && kind !== "comment") masked += KEYWORD_MARKS[kind];
    else if (code.slice(start, end).includes("\n")) return undefined;
    else masked += (kind === "literal" ? Mark.Literal : " ").repeat(end - start);
  }
  const lines = (masked + code.slice(masked.length)).split("\n");
  return lines.map((line) => ({ code: trimSpace(line), tags: NO_TAGS, isGlued: false }));
}

/** A tag that spans lines, ready to be put anywhere. Only the whitespace at the ends of its lines changes. */
export class TagLines {
  /** Its lines, without indentation. */
  readonly lines: readonly string[];
  private readonly masked: readonly MaskedLine[];
  private readonly form: CodeForm;
  /** Where the code starts in the first line, unless the opening delimiter is alone there. */
  private readonly codeStart: number | undefined;
  private readonly endsApart: boolean;
  /** Whether its last line would run into the body that it opens, if both were one level in. */
  private readonly leadsBody: boolean;

  /** `spelled` is the tag as it is to be printed. Undefined where its lines can only move together. */
  static of(tag: Tag, spelled: string, outline: Outline | undefined): TagLines | undefined {
    const { opener, closer } = tag;
    if (!outline || tag.isLiteral || !spelled.startsWith(opener) || !spelled.endsWith(closer)) return undefined;
    const code = spelled.slice(opener.length, spelled.length - closer.length);
    const masked = maskLines(code, outline.landmarks(code));
    // The indentation in a comment is its author's, unless each of its lines is a comment of the code.
    if (tag.role === Role.Comment && masked?.some((line) => line.code !== "")) return undefined;
    return masked && new TagLines(tag, spelled, masked, outline.form);
  }

  private constructor(
    { opener, closer, opens, continues }: Tag,
    spelled: string,
    masked: readonly MaskedLine[],
    form: CodeForm,
  ) {
    // The space after a backslash may be all that keeps it from escaping the line break.
    this.lines = spelled
      .split("\n")
      .map((line) => (/\\\s+$/.test(line) ? line.slice(skipSpace(line, 0)) : trimSpace(line)));
    this.masked = masked;
    this.form = form;
    const start = skipSpace(this.lines[0], opener.length);
    // A word that the dialect masks, such as that of `{% liquid`, belongs to the delimiter.
    const isHeading = masked[0].code === "" && /\w/.test(this.lines[0].charAt(start));
    this.codeStart = this.lines[0] === opener || isHeading ? undefined : start;
    this.endsApart = this.lines.at(-1) === closer;
    this.leadsBody = (opens.length > 0 || continues !== undefined) && !this.endsApart && !masked.some(isOutdented);
  }

  /** The tag as it stands at `column`, in a line that starts at `indent`. Lines are aligned only if all then fit. */
  place(column: number, indent: number, indenter: Indenter, lineLength: number): string {
    const { lines } = this;
    let columns = this.columnsFor(column, indent, indenter.width, reachOf(indenter));
    if (lines.some((line, at) => at > 0 && columns[at] + indenter.columnsOf(line) > lineLength))
      columns = this.columnsFor(column, indent, indenter.width, 0);
    const columnOf = (at: number): number => (this.endsApart && at === lines.length - 1 ? indent : columns[at]);
    return lines.map((line, at) => (at === 0 || line === "" ? line : indenter.to(columnOf(at)) + line)).join("\n");
  }

  private columnsFor(column: number, indent: number, width: number, reach: number): readonly number[] {
    const { masked, form, codeStart } = this;
    if (codeStart === undefined) return indentCode(masked, form, { width, reach, margin: indent + width }).columns;
    const start = column + codeStart;
    // Statements stand under the first one, even where nothing else is aligned.
    const margin =
      start - indent <= Math.max(reach, reach > 0 || column > indent ? 0 : codeStart) ? start : indent + width;
    const frameFrom = (from: number): CodeFrame => ({
      width,
      reach,
      margin,
      first: { column: start, indent: from, mayAlign: !this.endsApart },
    });
    const hanging = indentCode(masked, form, frameFrom(this.leadsBody ? indent + width : indent));
    return hanging.statements > 1 ? indentCode(masked, form, frameFrom(margin)).columns : hanging.columns;
  }
}
