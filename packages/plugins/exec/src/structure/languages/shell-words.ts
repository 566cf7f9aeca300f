import type { Node } from "@dotfmt/plugin";
import { joinTexts, textPart } from "../literal.ts";
import { leaf } from "../reader.ts";

/** What the lexers of a script and of the texts within it have in common. */
interface Shared {
  readonly comments: { readonly text: string; readonly offset: number }[];
  readonly keyedArrays: ReadonlySet<string>;
}

const ARITHMETIC_TOKEN = /[\w#.]+|\+\+|--|\*\*|<<=?|>>=?|&&|\|\||[-+*/%&|^!=<>]=|[^]/y;

/** The arrays whose subscripts are text, in which a space counts, and not arithmetic. */
export const keyedArraysOf = (source: string): Set<string> =>
  new Set(
    [...source.matchAll(/\b(?:declare|local|typeset|readonly)(?: +-\w+)* +-\w*A\w*((?: +[\w-]+)+)/g)].flatMap(
      ([, names]) => names.split(" "),
    ),
  );

/** Reads the words of a shell script. Their text is exact, but for the commands and the arithmetic within them. */
export abstract class ShellWords {
  protected readonly source: string;
  protected readonly shift: number;
  protected readonly shared: Shared;
  protected at = 0;

  constructor(source: string, shift: number, shared: Shared) {
    this.source = source;
    this.shift = shift;
    this.shared = shared;
  }

  abstract readCommands(isNested: boolean): Node[];
  protected abstract readWordsUntil(closer: RegExp): Node[];
  protected abstract lexerFor(text: string, offset: number): ShellWords;

  protected get offset(): number {
    return this.shift + this.at;
  }

  protected sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.source);
  }

  /** What matches at the cursor, which then moves past it. */
  protected take(pattern: RegExp): string {
    const start = this.at;
    if (this.sees(pattern)) this.at = pattern.lastIndex;
    return this.source.slice(start, this.at);
  }

  private takeText(text: string): boolean {
    const isThere = text !== "" && this.source.startsWith(text, this.at);
    if (isThere) this.at += text.length;
    return isThere;
  }

  /** After `((`, which may also open two subshells. Then it reads nothing, and gives undefined. */
  protected tryArithmetic(opener: RegExp): Node[] | undefined {
    const { at } = this;
    if (!this.take(opener)) return undefined;
    const { length } = this.shared.comments;
    const arithmetic = this.readArithmetic(")");
    if (this.take(/\)/y)) return arithmetic;
    this.at = at;
    this.shared.comments.length = length;
    return undefined;
  }

  protected readArithmetic(closer: string): Node[] {
    const { offset } = this;
    const children: Node[] = [];
    for (let depth = 0; this.take(/(?:\s|\\\n)+/y), this.at < this.source.length;) {
      if (depth === 0 && this.takeText(closer)) break;
      const start = this.offset;
      const token = this.sees(/[$`"']/y) ? "" : this.take(ARITHMETIC_TOKEN);
      if (token.length === 1) depth += Number("([".includes(token)) - Number(")]".includes(token));
      children.push(...(token ? [leaf("token", token, start)] : this.readPart(false)));
    }
    return [{ type: "arithmetic", children, offset }];
  }

  private readSubscript(name: string): Node[] {
    return this.shared.keyedArrays.has(name) || !this.take(/\[/y) ? [] : this.readArithmetic("]");
  }

  /** The rest of a `${…}`. `${a/b}` is `${a/b/}`. */
  private readOperation(isQuoted: boolean): Node[] {
    const parts = [textPart(this.take(/\/\/?/y), this.offset)];
    let lacksReplacement = parts[0].value !== "";
    while (this.at < this.source.length && !this.take(/\}/y)) {
      lacksReplacement &&= !this.sees(/\//y);
      parts.push(...this.readPart(isQuoted, true));
    }
    return lacksReplacement ? [...parts, textPart("/", this.offset)] : parts;
  }

  private readParameter(isQuoted: boolean): Node {
    const { offset } = this;
    const name = this.take(/[#!]?(?:\w+|[@*])/y);
    const parts = [textPart(name, offset), ...this.readSubscript(name.replace(/^[#!]/, ""))];
    if (this.take(/:(?![-=?+])/y)) parts.push(...this.readArithmetic("}"));
    else parts.push(...this.readOperation(isQuoted));
    return { type: "parameter", children: joinTexts(parts), offset };
  }

  /** One piece of a word: a character, a quoted string or an expansion. */
  private readPart(isQuoted: boolean, isInBraces: boolean = false): Node[] {
    const { at, offset } = this;
    if (this.take(/\\\n/y)) return [];
    const arithmetic = this.tryArithmetic(/\$\(\(/y);
    if (arithmetic) return arithmetic;
    if (this.take(/\$\[/y)) return this.readArithmetic("]");
    if (this.take(/\$\(/y)) return [{ type: "substitution", children: this.readCommands(true), offset }];
    if (this.take(/\$\{/y)) return [this.readParameter(isQuoted)];
    const quoted = this.take(/`(?:\\[^]|[^\\`])*`/y);
    if (quoted) {
      const script = quoted.slice(1, -1).replaceAll(isQuoted ? /\\([\\`$"])/g : /\\([\\`$])/g, "$1");
      return [{ type: "substitution", children: this.lexerFor(script, at + 1).readCommands(false), offset }];
    }
    if ((!isQuoted || isInBraces) && this.take(/"/y))
      return [{ type: "string", children: this.readQuoted('"'), offset }];
    const exact = isQuoted ? "" : this.take(/\$'(?:\\[^]|[^\\'])*'|'[^']*'/y);
    return [textPart(exact || this.take(/\w+|\$\$|\\?[^]/y), offset)];
  }

  /** With no closer, it reads to the end, as in a here-document. */
  readQuoted(closer: string): Node[] {
    const parts: Node[] = [];
    while (this.at < this.source.length && !this.takeText(closer)) parts.push(...this.readPart(true));
    return joinTexts(parts);
  }

  /** `isPattern` is for the regular expression after `=~`. */
  protected readWord(isPattern: boolean = false): Node {
    const { at, offset } = this;
    const name = this.take(/\w+(?=\[.*?\]\+?=)/y);
    const parts = name ? [textPart(name, offset), ...this.readSubscript(name)] : [];
    for (let depth = 0; this.at < this.source.length;) {
      const start = this.offset;
      const before = this.at > at ? this.source[this.at - 1] : "";
      if (this.sees(/[<>]\(/y) && depth === 0) {
        parts.push({ type: "process", value: this.take(/../y), children: this.readCommands(true), offset: start });
      } else if (before === "=" && !isPattern && depth === 0 && this.take(/\(/y)) {
        parts.push({ type: "array", children: this.readWordsUntil(/\)/y), offset: start });
      } else {
        const opens = this.sees(/\(/y) && (isPattern || depth > 0 || /[?*+@!]/.test(before));
        const ends = this.sees(isPattern ? /[\s;&)]/y : /[\s;&|()<>]/y);
        if (depth === 0 && !opens && ends && this.at > at) break;
        depth = Math.max(0, depth + Number(opens) - Number(this.sees(/\)/y)));
        parts.push(...this.readPart(false));
      }
    }
    return { type: "word", children: joinTexts(parts), offset };
  }
}
