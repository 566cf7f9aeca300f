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
  private readonly lineStarts: string[] = [];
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
      this.step(this.docs[top], this.indents[top], this.broken[top]);
    }
    return this.output + "\n".repeat(Math.min(this.owedLines, this.mostLines));
  }

  private step(doc: Doc, indent: number, broken: boolean): void {
    switch (doc.kind) {
      case Kind.Text:
        return this.write(doc);
      case Kind.Concat:
        for (let index = doc.parts.length - 1; index >= 0; index--) this.push(doc.parts[index], indent, broken);
        return;
      case Kind.HardLine:
        return this.newLine(indent);
      case Kind.Break:
        return broken ? this.newLine(indent) : this.write(doc);
      case Kind.FlexBreak:
        return broken && this.policy.breaksFlex(doc, this) ? this.newLine(indent) : this.write(doc);
      case Kind.Nest:
        return this.push(doc.parts[0], this.nested(doc, indent, broken), broken);
      case Kind.Group: {
        const hasRoom = this.column + doc.flatWidth <= this.lineLength;
        if (hasRoom && this.policy.staysFlat?.(doc, broken)) return this.writeFlat(doc);
        const breaks = this.policy.breaksGroup(doc, indent, broken, this);
        if (this.policy.marksGroupEnds) this.push(GROUP_END, indent, breaks);
        return this.push(doc.parts[0], indent, breaks);
      }
      case Kind.IfBreak:
        return this.push(doc.parts[broken ? 0 : 1], indent, broken);
      case Kind.CollapseLines:
        return this.collapse(doc);
      case Kind.Unlimited:
        return this.switchLimit(doc, indent, broken);
      case Kind.Shortcut:
        if (!doc.expand || this.column + doc.size + SHORTCUT_MARGIN <= this.lineLength) return this.write(doc);
        return this.push(expanded(doc, doc.expand), indent, broken);
      case Kind.ForceBreak:
      case Kind.Hug:
        return this.push(doc.parts[0], indent, broken);
      case Kind.GroupEnd:
        return;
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
    if (doc.text === "") return;
    if (this.owedLines > 0) {
      if (this.owedLines > 1) this.output += "\n".repeat(Math.max(0, Math.min(this.owedLines, this.mostLines) - 1));
      this.output +=
        this.mostLines === 0
          ? this.indentation(this.column)
          : (this.lineStarts[this.column] ??= `\n${this.indentation(this.column)}`);
      this.owedLines = 0;
    }
    this.mostLines = NO_LIMIT;
    this.output += doc.text;
    this.column += doc.size;
  }

  /** Saves measuring each of the groups inside one that fits. */
  private writeFlat(doc: Doc): void {
    if (doc.text !== "") return this.write(doc);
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
