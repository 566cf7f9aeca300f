import type { Tag } from "../dialect.ts";
import { type CodeForm, LINE_RULES, type LineRules, Link } from "./line-links.ts";
import { Mark, type MaskedLine, withoutTags } from "./masked-code.ts";

/** Where code is put. All are columns. */
export interface CodeFrame {
  /** One level of indentation. */
  readonly width: number;
  /** Where statements start. */
  readonly margin: number;
  /** How far right of its line's start something may stand for later lines to be aligned with it. */
  readonly reach: number;
  /** For code that starts in mid-line: where it does, and what its later lines hang from. */
  readonly first?: { readonly column: number; readonly indent: number; readonly mayAlign: boolean };
}

const enum Opener {
  /** The whole code, or a keyword: its lines are statements. */
  Body,
  Brace,
  /** The brackets of a call or a list. */
  List,
  /** Parentheses around one expression, whose operands stand one under the other. */
  Group,
  /** Those of an `if` or a loop. */
  Header,
}

/** An open bracket, keyword or template block, and the statement that is under way in it. */
class Level {
  readonly opener: Opener;
  readonly parent: Level | undefined;
  /** The line that opens it. */
  readonly line: number;
  /** The column of the line that closes it, and of the lines in it. */
  readonly outer: number;
  inner: number;
  isAligned = false;
  isUnderLabel = false;
  /** The column of the body of an `if` or a loop without braces, if that comes next. */
  bareBody: number | undefined = undefined;
  /** Where the statement, or its latest part, starts. Undefined before the first. */
  start: number | undefined = undefined;
  startLine = -1;
  /** Whether operands stand right under `start`. */
  isFlush = false;
  /** Where the entries of a list without brackets go. */
  list: number | undefined = undefined;
  /** What a chained call or a question mark hangs from. */
  subject = 0;
  /** The columns of the question marks that still await their colon. */
  questions: number[] = [];

  constructor(opener: Opener, parent: Level | undefined, line: number, outer: number, inner: number) {
    this.opener = opener;
    this.parent = parent;
    this.line = line;
    this.outer = outer;
    this.inner = inner;
  }
}

interface OpenBlock {
  level: Level;
  /** The brackets that were open before it. Every branch starts from those. */
  readonly brackets: Level;
}

const opens = (char: string): boolean => char === "(" || char === "[" || char === "{" || char === Mark.Opens;
const closes = (char: string): boolean => char === ")" || char === "]" || char === "}" || char === Mark.Closes;
const endsBranch = (tag: Tag): boolean => tag.closes.length > 0 || tag.continues !== undefined;
export const isOutdented = ({ code, tags }: MaskedLine): boolean =>
  closes(code[0]) || code[0] === Mark.Continues || (code[0] === Mark.Block && endsBranch(tags[0]));

const CALLEE = /(?<!\breturn ?)(?<=[\w$)\]?!>])$/;
const LONGEST_CALLEE = 12;
// Keeps hostile nesting from making the output quadratic.
const MOST_COLUMNS = 400;

/** The brackets, counted in the order of their opening, that are closed at the start of a line. */
function findSpreadBrackets(lines: readonly MaskedLine[]): Set<number> {
  const spread = new Set<number>();
  const open: number[] = [];
  let count = 0;
  for (const { code } of lines) {
    let isLeading = true;
    for (let at = 0; at < code.length; at++) {
      if (opens(code[at])) open.push(count++);
      const closed = closes(code[at]) ? open.pop() : undefined;
      if (closed === undefined) isLeading = false;
      else if (isLeading) spread.add(closed);
    }
  }
  return spread;
}

class CodeIndenter {
  readonly columns: number[] = [];
  statements = 0;
  private readonly form: CodeForm;
  private readonly rules: LineRules;
  private readonly frame: CodeFrame;
  private readonly spread: ReadonlySet<number>;
  private readonly blocks: OpenBlock[] = [];
  private bracket: Level;
  private bracketCount = 0;
  private hasStrayCloser = false;
  private line = 0;
  /** The latest line of code, without its tags. */
  private previous = "";

  constructor(lines: readonly MaskedLine[], form: CodeForm, frame: CodeFrame) {
    this.form = form;
    this.rules = LINE_RULES[form];
    this.frame = frame;
    this.spread = findSpreadBrackets(lines);
    this.bracket = new Level(Opener.Body, undefined, -1, frame.margin, frame.margin);
    const texts = lines.map(withoutTags);
    for (let next = 0; this.line < lines.length; this.line++) {
      // A comment, or a tag that opens a block, stands where the code after it would.
      next = Math.max(next, this.line);
      while (next < lines.length - 1 && texts[next] === "" && !isOutdented(lines[next])) next++;
      this.pass(lines[this.line], texts[this.line], isOutdented(lines[next]) ? "" : texts[next]);
    }
  }

  get isBalanced(): boolean {
    return !this.hasStrayCloser && this.bracket.parent === undefined;
  }

  private get top(): Level {
    const block = this.blocks.at(-1);
    return block && (block.brackets === this.bracket || block.level.line > this.bracket.line)
      ? block.level
      : this.bracket;
  }

  private pass(line: MaskedLine, text: string, upcoming: string): void {
    const { top, frame } = this;
    const first = this.line === 0 ? frame.first : undefined;
    const isOwn = !line.isGlued && !isOutdented(line);
    const link = isOwn ? this.linkOf(upcoming) : Link.None;
    const wanted = first?.indent ?? (isOwn ? this.columnOf(link, upcoming) : this.closingColumn(line));
    const indent = Math.min(wanted, MOST_COLUMNS);
    const column = first?.column ?? indent;
    this.columns.push(indent);
    if (isOwn && text !== "") this.advance(link, text, indent, column);
    // What follows a question mark or its colon is indented as if its line started there.
    const isBranch = link === Link.Then || link === Link.Otherwise;
    this.passBrackets(line, isBranch && frame.reach > 0 ? indent + 2 : indent, column);
    if (text === "") return;
    if (this.rules.header && /^(?:\} *)?else$/.test(text)) this.top.bareBody = indent + frame.width;
    this.previous = isOwn && this.top === top && text.endsWith(":") && this.rules.label?.test(text) ? ";" : text;
    this.stopAligningAroundHanging(indent);
  }

  private linkOf(text: string): Link {
    const { top } = this;
    if (top.start === undefined || top.bareBody !== undefined || text === "") return Link.None;
    const link = this.rules.linkOf(this.previous, text);
    if (link === Link.List) return top.list === undefined ? Link.None : link;
    return top.opener === Opener.Brace && this.rules.label?.test(text) ? Link.None : link;
  }

  private columnOf(link: Link, text: string): number {
    const { top } = this;
    const { width } = this.frame;
    const start = top.start ?? top.inner;
    switch (link) {
      case Link.List:
        return top.list ?? start;
      case Link.Value:
        return start + width;
      case Link.Operator:
        return top.isFlush ? start : start + width;
      case Link.Chain:
        // Elixir's pipes stand under what they start from.
        return text.startsWith("|>") ? Math.max(top.subject, top.inner) : top.subject + width;
      case Link.Then:
        return top.subject + width;
      case Link.Otherwise:
        return top.questions.at(-1) ?? start + width;
      default:
        if (top.bareBody !== undefined) return text[0] === "{" ? top.bareBody - width : top.bareBody;
        return top.isUnderLabel && !this.rules.label?.test(text) ? top.inner + width : top.inner;
    }
  }

  private closingColumn({ code, isGlued, tags }: MaskedLine): number {
    const { top, bracket } = this;
    if (isGlued) return top.start ?? top.inner;
    if (code[0] === Mark.Block) return this.blocks.at(-Math.max(1, tags[0].closes.length))?.level.outer ?? top.inner;
    return top === bracket ? top.outer : top.inner;
  }

  /** Notes what a line that starts at `indent` means for the later lines of its statement. */
  private advance(link: Link, text: string, indent: number, column: number): void {
    const { top } = this;
    if (link === Link.Then) top.questions.push(indent);
    else if (link === Link.Otherwise) top.questions.pop();
    if (link !== Link.Chain) top.subject = indent;
    if (link !== Link.None && link !== Link.List && link !== Link.Value) return;
    top.start = indent;
    top.isFlush = link === Link.Value || top.opener >= Opener.Group;
    if (link === Link.Value && this.form === "script" && top.list !== undefined) top.list = Math.min(top.list, indent);
    if (link !== Link.None) return;

    const isLabel = this.rules.label?.test(text) ?? false;
    // A label's own braces indent its body.
    if (isLabel && (this.form !== "script" || top.opener === Opener.Brace) && !this.isObjectKey(text))
      top.isUnderLabel = true;
    if (top.opener === Opener.Body) this.statements++;
    top.startLine = this.line;
    top.bareBody = undefined;
    top.questions.length = 0;
    top.list = this.listColumn(text, indent, column);
  }

  /** `default:` is also a common key. */
  private isObjectKey(text: string): boolean {
    return text.startsWith("default") && !this.top.isUnderLabel && !text.endsWith(":");
  }

  private listColumn(text: string, indent: number, column: number): number | undefined {
    const { form, frame, top } = this;
    const hasStatements = form !== "expression" && form !== "arguments";
    if (top.opener > (hasStatements ? Opener.Brace : Opener.Body)) return undefined;
    // An expression on lines of its own needs no more indentation to be read as one.
    if (form === "expression" && !frame.first) return undefined;
    const command = this.rules.command.exec(text)?.[0];
    if (command === undefined)
      return top.opener === Opener.Body && form !== "script" && form !== "style" ? indent + frame.width : undefined;
    const mayAlign = command !== text && (this.line > 0 || frame.first?.mayAlign !== false);
    return mayAlign && this.isNear(column + command.length, indent) ? column + command.length : indent + frame.width;
  }

  private isNear(column: number, indent: number): boolean {
    return column - indent <= this.frame.reach;
  }

  private passBrackets({ code, tags }: MaskedLine, indent: number, column: number): void {
    let nextTag = 0;
    // What opens after a closing bracket hangs from the line on which that bracket was opened.
    let outer = indent;
    for (let at = 0; at < code.length; at++) {
      const char = code[at];
      if (opens(char)) {
        this.open(code, at, outer, column);
      } else if (closes(char)) {
        const { bracket } = this;
        if (bracket === this.top) outer = Math.min(outer, bracket.outer);
        this.hasStrayCloser ||= bracket.parent === undefined;
        this.bracket = bracket.parent ?? bracket;
        if (bracket.opener === Opener.Header && at === code.length - 1) this.top.bareBody = outer + this.frame.width;
      } else if (char === Mark.Continues) {
        this.awaitCondition(code, at, outer, column);
      } else if (char === Mark.Block) {
        this.passTag(tags[nextTag++], outer);
      }
    }
  }

  private open(code: string, at: number, outer: number, column: number): void {
    const opener = this.openerAt(code, at);
    const level = new Level(opener, this.bracket, this.line, outer, outer + this.frame.width);
    const isSpread = this.spread.has(this.bracketCount++);
    this.bracket = level;
    if (opener === Opener.Body) return this.awaitCondition(code, at, outer, column);

    let first = at + 1;
    while (code[first] === " ") first++;
    if (first === code.length || code[first] === "|" || code[first] === Mark.Block) return;
    level.start = level.subject = outer;
    if (isSpread || !this.isNear(column + first, outer) || code.endsWith("=>")) return;
    if (this.form === "arguments") {
      const name = this.rules.command.exec(code.slice(first))?.[0];
      if (name === undefined || !this.isNear(column + first + name.length, outer)) return;
      first += name.length;
    }
    level.inner = level.start = level.subject = column + first;
    level.isAligned = true;
    level.isFlush = true;
  }

  private openerAt(code: string, at: number): Opener {
    if (code[at] !== "(") return code[at] === "{" ? Opener.Brace : code[at] === "[" ? Opener.List : Opener.Body;
    const before = code.slice(Math.max(0, at - LONGEST_CALLEE), at);
    if (this.rules.header?.test(before)) return Opener.Header;
    return CALLEE.test(before) ? Opener.List : Opener.Group;
  }

  /** The later lines of what follows a keyword stand under its start, and so apart from the body. */
  private awaitCondition(code: string, at: number, outer: number, column: number): void {
    const { bracket: level, frame } = this;
    const start = column + code.indexOf(" ", at) + 1;
    const isApart = start > column && this.isNear(start, outer);
    level.start = level.list = isApart ? start : outer + 2 * frame.width;
    level.subject = level.start - (isApart ? 0 : frame.width);
    level.isFlush = true;
  }

  private passTag({ closes: closed, continues, opens: opened }: Tag, outer: number): void {
    const { blocks } = this;
    const branch = (from: number): Level =>
      new Level(this.bracket.opener, undefined, this.line, from, from + this.frame.width);
    blocks.length = Math.max(0, blocks.length - closed.length);
    const continued = continues && blocks.at(-1);
    if (continued) {
      this.bracket = continued.brackets;
      continued.level = branch(continued.level.outer);
    }
    for (let count = opened.length; count > 0; count--) blocks.push({ level: branch(outer), brackets: this.bracket });
  }

  /** Lines that were aligned far to the right of a bracket's hanging content would seem to belong to it. */
  private stopAligningAroundHanging(indent: number): void {
    let level = this.bracket;
    if (level.line !== this.line || level.isAligned) return;
    for (; level.parent && level.line === this.line; level = level.parent) {
      if (!level.isAligned) continue;
      level.inner = level.outer + this.frame.width;
      level.start = level.subject = level.outer;
      level.isFlush = false;
    }
    if (level.startLine === this.line && level.list !== undefined && this.form !== "script")
      level.list = indent + this.frame.width;
  }
}

export interface IndentedCode {
  /** Where each line starts. */
  readonly columns: readonly number[];
  /** How many lines start a statement outside all brackets. */
  readonly statements: number;
  /** Whether its brackets pair up. If not, it was misread, or is only a piece. */
  readonly isBalanced: boolean;
}

/** Indents code by its brackets, keywords, operators and template blocks. How it was indented plays no part. */
export const indentCode = (lines: readonly MaskedLine[], form: CodeForm, frame: CodeFrame): IndentedCode =>
  new CodeIndenter(lines, form, frame);
