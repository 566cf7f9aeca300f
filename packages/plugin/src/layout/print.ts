import { type Doc, expanded, Kind, make, Variant } from "./doc.ts";
import { elixirPolicy } from "./fit-elixir.ts";
import { type Cursor, type FitPolicy, NO_LIMIT } from "./fit-policy.ts";
import { erlfmtPolicy } from "./fit-erlfmt.ts";
import { prettierPolicy } from "./fit-prettier.ts";

const POLICIES = {
  elixir: elixirPolicy,
  erlfmt: erlfmtPolicy,
  prettier: prettierPolicy,
} satisfies Record<string, FitPolicy>;

export interface PrintOptions {
  readonly lineLength: number;
  /** Whose answer to "does it fit" to follow. Default `prettier`. */
  readonly fit?: keyof typeof POLICIES;
  /** With `useTabs`, each `indentWidth` columns of indentation are printed as a tab. */
  readonly useTabs?: boolean;
  readonly indentWidth?: number;
}

const GROUP_END = make(Kind.GroupEnd, Variant.None, "", 0);

// Room for the text that a group may have to fit along with itself, such as a comma or a keyword.
const SHORTCUT_MARGIN = 5;

const LINE_STARTS = Array.from({ length: 100 }, (_, column) => "\n".padEnd(column + 1));

class Printer implements Cursor {
  column = 0;
  lineLength: number;
  readonly docs: Doc[] = [];
  readonly indents: number[] = [];
  readonly broken: boolean[] = [];
  depth = 0;

  private output = "";
  // Line breaks wait for the next text, so that blank lines get no indentation and can be collapsed.
  private owedLines = 0;
  private mostLines = NO_LIMIT;
  private readonly policy: FitPolicy;
  private readonly tabWidth: number;

  constructor(options: PrintOptions) {
    this.lineLength = Math.min(options.lineLength, NO_LIMIT);
    this.policy = POLICIES[options.fit ?? "prettier"];
    this.tabWidth = options.useTabs ? (options.indentWidth ?? 4) : 0;
  }

  print(root: Doc): string {
    this.push(root, 0, false);
    while (this.depth > 0) {
      const top = --this.depth;
      const doc = this.docs[top];
      if (doc.kind === Kind.Text) this.write(doc);
      else this.step(doc, this.indents[top], this.broken[top]);
    }
    return this.owedLines === 0 ? this.output : this.output + "\n".repeat(Math.min(this.owedLines, this.mostLines));
  }

  /** Goes down to the first leaf of `doc` and prints it. What it passes on the way is left on the stack. */
  private step(doc: Doc, indent: number, broken: boolean): void {
    for (;;) {
      const { parts } = doc;
      switch (doc.kind) {
        case Kind.Concat:
          if (parts.length === 0) return;
          for (let index = parts.length - 1; index > 0; index--) this.push(parts[index], indent, broken);
          break;
        case Kind.Text:
          return this.write(doc);
        case Kind.HardLine:
          return this.newLine(indent);
        case Kind.Break:
        case Kind.FlexBreak:
          if (broken && (doc.kind === Kind.Break || this.policy.breaksFlex(doc, this))) return this.newLine(indent);
          return this.write(doc);
        case Kind.Nest:
          indent = this.nested(doc, indent, broken);
          break;
        case Kind.Group: {
          const hasRoom = this.column + doc.flatWidth <= this.lineLength;
          if (hasRoom && this.policy.staysFlat?.(doc, broken, this)) return this.writeFlat(doc);
          broken = this.policy.breaksGroup(doc, indent, broken, this);
          if (this.policy.marksGroupEnds) this.push(GROUP_END, indent, broken);
          break;
        }
        case Kind.Shortcut:
          if (!doc.expand || this.column + doc.size + SHORTCUT_MARGIN <= this.lineLength) return this.write(doc);
          doc = expanded(doc, doc.expand);
          continue;
        case Kind.ForceBreak:
        case Kind.Hug:
          break;
        case Kind.GroupEnd:
          return;
        case Kind.IfBreak:
          doc = parts[broken ? 0 : 1];
          continue;
        case Kind.CollapseLines:
          return this.collapse(doc);
        case Kind.Unlimited:
          return this.switchLimit(doc, indent, broken);
      }
      doc = parts[0];
    }
  }

  /** Lifts the limit, and leaves an empty `Unlimited` on the stack that puts it back. */
  private switchLimit(doc: Doc, indent: number, broken: boolean): void {
    if (doc.parts.length === 0) {
      this.lineLength = doc.size;
      return;
    }
    this.push(make(Kind.Unlimited, Variant.None, "", this.lineLength), indent, broken);
    this.push(doc.parts[0], indent, broken);
    this.lineLength = NO_LIMIT;
  }

  private nested(nest: Doc, indent: number, broken: boolean): number {
    if (nest.variant === Variant.NestToCursor) return this.column;
    if (nest.variant === Variant.NestToCursorWhenBroken) return broken ? this.column : indent;
    if (nest.variant === Variant.NestToMargin) return 0;
    return nest.variant === Variant.NestWhenBroken && !broken ? indent : indent + nest.size;
  }

  private push(doc: Doc, indent: number, broken: boolean): void {
    this.docs[this.depth] = doc;
    this.indents[this.depth] = indent;
    this.broken[this.depth++] = broken;
  }

  private collapse(doc: Doc): void {
    this.mostLines = Math.min(this.mostLines, this.owedLines + doc.size);
  }

  private newLine(indent: number): void {
    this.owedLines++;
    this.column = indent;
  }

  private write(doc: Doc): void {
    if (doc.text.length === 0) return;
    if (this.owedLines > 0) this.startLine();
    this.mostLines = NO_LIMIT;
    this.output += doc.text;
    this.column += doc.size;
  }

  private startLine(): void {
    const { column } = this;
    const lines = this.owedLines < this.mostLines ? this.owedLines : this.mostLines;
    this.owedLines = 0;
    if (lines > 1) this.output += "\n".repeat(lines - 1);
    const isUsual = lines !== 0 && this.tabWidth === 0 && column >= 0 && column < LINE_STARTS.length;
    this.output += isUsual ? LINE_STARTS[column] : (lines === 0 ? "" : "\n") + this.indentation(column);
  }

  /** Saves measuring each of the groups inside one that fits. */
  private writeFlat(doc: Doc): void {
    if (doc.text.length > 0) return this.write(doc);
    if (doc.kind === Kind.CollapseLines) return this.collapse(doc);
    const { parts } = doc;
    for (let index = 0; index < parts.length; index++) this.writeFlat(parts[index]);
  }

  private indentation(columns: number): string {
    if (this.tabWidth === 0) return " ".repeat(columns);
    return "\t".repeat(Math.floor(columns / this.tabWidth)) + " ".repeat(columns % this.tabWidth);
  }
}

/** Settles every choice in `doc`, and returns the text. */
export function print(doc: Doc, options: PrintOptions): string {
  return new Printer(options).print(doc);
}
