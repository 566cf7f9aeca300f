import type { Node } from "@dotfmt/plugin";
import { hashComments } from "../comments.ts";
import { leaf } from "../reader.ts";
import { keyedArraysOf, ShellWords } from "./shell-words.ts";

const OPERATOR = /;;&|;;|;&|&&|\|\||\|&|(?:\d+|\{\w+\})?(?:<<<|<<-|<<|<>|<&|>>|>&|>\||[<>](?!\())|&>>|&>|[;&|()]/y;
const KEYWORD =
  /(?:if|then|elif|else|fi|while|until|do|done|for|select|case|esac|function|time|\[\[|[{}!])(?=[\s;&|()<>]|$)/y;
const BEFORE_A_WORD = new Set(["for", "select", "case", "function", "[["]);
const BEFORE_A_BODY = new Set(["patterns", "function name"]);
const CLOSERS = new Set(["fi", "done", "esac", "}", ")", "]]"]);
const CONTINUERS = new Set([...CLOSERS, "then", "elif", "else", "do"]);

interface HereDocument {
  readonly name: string;
  readonly stripsTabs: boolean;
  readonly isExact: boolean;
  readonly body: Node[];
}

/** Reads a script's words, operators and keywords, and where each command ends. */
class ShellLexer extends ShellWords {
  private readonly waiting: HereDocument[] = [];

  protected lexerFor(text: string, offset: number): ShellLexer {
    return new ShellLexer(text, this.shift + offset, this.shared);
  }

  /** Skips blanks, comments and line breaks, with the here-documents that follow those. Says whether a line ended. */
  private skipLines(): boolean {
    for (let hasEnded = false; ; hasEnded = true) {
      this.take(/(?:[ \t\r]|\\\n)+/y);
      const offset = this.offset;
      const comment = this.take(/#.*/y);
      if (comment) this.shared.comments.push({ text: comment, offset });
      if (!this.take(/\n/y)) return hasEnded;
      for (const document of this.waiting.splice(0)) this.readBody(document);
    }
  }

  private readBody({ name, stripsTabs, isExact, body }: HereDocument): void {
    const start = this.at;
    let text = "";
    for (let line = this.take(/[^\n]+\n?|\n/y); line; line = this.take(/[^\n]+\n?|\n/y)) {
      const content = stripsTabs ? line.replace(/^\t+/, "") : line;
      if (content.replace(/\n$/, "") === name) break;
      text += content;
    }
    body.push(...(isExact ? [leaf("text", text, this.shift + start)] : this.lexerFor(text, start).readQuoted("")));
  }

  private readRedirection(operator: string): Node {
    this.take(/[ \t]+/y);
    const { at, offset } = this;
    const target = this.readWord();
    if (!/(?<!<)<<-?$/.test(operator)) return { type: "redirection", value: operator, children: [target], offset };
    const typed = this.source.slice(at, this.at);
    const name = typed.replaceAll(/["'\\]/g, "");
    const body: Node[] = [];
    this.waiting.push({ name, stripsTabs: operator.endsWith("-"), isExact: name !== typed, body });
    return { type: "redirection", value: operator + typed, children: body, offset };
  }

  /** Reads words and marks up to `closer`, in a place where a line break is only a space. */
  protected readWordsUntil(closer: RegExp): Node[] {
    const words: Node[] = [];
    for (this.skipLines(); this.at < this.source.length && !this.take(closer); this.skipLines()) {
      const { offset } = this;
      const isPattern = words.at(-1)?.children?.[0]?.value === "=~";
      const operator = isPattern ? "" : this.take(OPERATOR);
      words.push(operator ? leaf("operator", operator, offset) : this.readWord(isPattern));
    }
    return words;
  }

  /** The patterns of a `case` branch, unless the `case` ends here. */
  private readPatterns(): Node[] {
    this.skipLines();
    if (this.sees(/esac(?!\w)/y)) return [];
    const { offset } = this;
    this.take(/\(/y);
    return [{ type: "patterns", children: this.readWordsUntil(/\)/y), offset }];
  }

  /** What a keyword takes after it, where that is no list of commands. */
  private readHead(keyword: string): Node[] {
    if (keyword === "[[") return [...this.readWordsUntil(/\]\](?=[\s;&|)<>]|$)/y), leaf("keyword", "]]", this.offset)];
    this.skipLines();
    if (this.take(/\(\(/y)) return this.readArithmetic("))");
    const name = this.readWord();
    if (keyword === "function") return [{ ...name, type: "function name" }];
    this.skipLines();
    const { offset } = this;
    if (!this.take(/in(?=[\s;])/y)) return [name];
    return [name, leaf("word", "in", offset), ...(keyword === "case" ? this.readPatterns() : [])];
  }

  readCommands(isNested: boolean): Node[] {
    const tokens: Node[] = [];
    let [depth, atStart, hasEnded] = [0, true, false];
    for (;;) {
      if (this.skipLines()) atStart = hasEnded = true;
      if (this.at >= this.source.length || (isNested && depth === 0 && this.take(/\)/y))) return tokens;
      const { offset } = this;
      const last = tokens.at(-1);
      const keyword = atStart ? this.take(KEYWORD) : "";
      const arithmetic = atStart && !keyword ? this.tryArithmetic(/\(\(/y) : undefined;
      const operator = keyword || arithmetic ? "" : this.take(/\([ \t]*\)/y) ? "()" : this.take(OPERATOR);
      if (operator === ";") {
        atStart = hasEnded = true;
        continue;
      }
      const isAfterCommand =
        last && (last.type === "keyword" ? CLOSERS.has(last.value ?? "") : !BEFORE_A_BODY.has(last.type));
      const isCaseEnd = operator.startsWith(";");
      if (hasEnded && isAfterCommand && !isCaseEnd && !CONTINUERS.has(keyword || operator))
        tokens.push(leaf("end of command", "", offset));
      hasEnded = false;

      if (keyword) {
        // The last branch of a `case` needs no `;;`.
        if (keyword === "esac" && last?.value === ";;") tokens.pop();
        tokens.push(leaf("keyword", keyword, offset), ...(BEFORE_A_WORD.has(keyword) ? this.readHead(keyword) : []));
        atStart = tokens.at(-1)?.value !== "in";
      } else if (arithmetic) {
        tokens.push(...arithmetic);
      } else if (/[<>]/.test(operator)) {
        tokens.push(this.readRedirection(operator));
        atStart = false;
      } else if (operator) {
        depth += Number(operator === "(") - Number(operator === ")");
        atStart = true;
        tokens.push(leaf("keyword", operator, offset), ...(isCaseEnd ? this.readPatterns() : []));
      } else {
        // Where a redirection stands among the words of its command says nothing.
        tokens.splice(tokens.findLastIndex(({ type }) => type !== "redirection") + 1, 0, this.readWord());
        atStart = false;
      }
    }
  }
}

/**
 * The shell's own reading of a script, as far as layout could change it. tree-sitter-bash cannot serve: it reads many
 * ordinary scripts by their layout, and does not see what a backslash means between backquotes.
 */
export function shellTokens(source: string): Node[] {
  const shared = { comments: [], keyedArrays: keyedArraysOf(source) };
  return [...new ShellLexer(source, 0, shared).readCommands(false), ...hashComments(shared.comments)];
}
