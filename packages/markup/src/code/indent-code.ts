import { BLOCK_MARK, type CodeLanguage, type CodeLine } from "./code-lines.ts";

/** An open bracket or template block. All are columns, counted from the start of the code. */
interface Level {
  readonly isBlock: boolean;
  readonly outer: number;
  inner: number;
  /** Where a declaration that goes on over several lines continues. */
  continued: number | undefined;
  inCase: boolean;
}

const OPENERS = "([{";
const CLOSERS = ")]}";
const CASE_LABEL = /^(?:case\b|default\s*:)/;
const BARE_HEADER = /^(?:\}\s*)?(?:else$|(?:else\s+)?(?:if|for|while)\s*\(.*\)$)/;
const DECLARATION = /^(?:var|let|const)\s/;
const PROPERTY = /^[-\w$@]+\s*:\s*/;
// Keeps hostile nesting from making the output quadratic.
const MOST_COLUMNS = 400;

class CodeIndenter {
  private readonly levels: Level[] = [{ isBlock: false, outer: 0, inner: 0, continued: undefined, inCase: false }];
  private readonly language: CodeLanguage;
  private readonly width: number;
  /** The indentation of the line after an `if` or a loop without braces. */
  private afterHeader: number | undefined;

  constructor(language: CodeLanguage, width: number) {
    this.language = language;
    this.width = width;
  }

  private get top(): Level {
    return this.levels[this.levels.length - 1];
  }

  next(line: CodeLine): number {
    const indent = Math.min(this.indentOf(line), MOST_COLUMNS);
    const { code } = line;
    if (code === "") return indent;
    const level = this.top;
    this.passBrackets(line, indent);
    const opensNothing = this.top === level;
    this.afterHeader =
      this.language === "script" && opensNothing && BARE_HEADER.test(code) ? indent + this.width : undefined;

    if (this.language === "style") {
      const property =
        opensNothing && this.levels.length > 1 && !code.endsWith(";") ? PROPERTY.exec(code)?.[0] : undefined;
      // `a:hover,` is a selector; a property has a space after its colon, or nothing.
      if (property === code) level.continued ??= indent + this.width;
      else if (property?.endsWith(" ")) level.continued ??= indent + property.length;
      if (/[;{}]$/.test(code)) level.continued = undefined;
    } else if (DECLARATION.test(code) && opensNothing && code.endsWith(",")) {
      level.continued = indent + code.indexOf(" ") + 1;
    } else if (!/[,([{]$/.test(code)) {
      this.top.continued = undefined;
    }
    return indent;
  }

  private indentOf({ code, tags }: CodeLine): number {
    const { top, width } = this;
    const first = code.charAt(0);
    if (first === BLOCK_MARK && (tags[0].closes.length > 0 || tags[0].continues))
      return this.innermost(true)?.outer ?? top.inner;
    if (first !== "" && CLOSERS.includes(first)) return top.isBlock ? top.inner : top.outer;
    if (this.language === "style") return top.continued ?? top.inner;
    if (CASE_LABEL.test(code)) {
      top.inCase = true;
      return top.inner;
    }
    if (this.afterHeader !== undefined && first !== "{") return this.afterHeader;
    const continuesChain = /^(?:\??\.(?!\.)|[?:]|&&|\|\|)/.test(code);
    return (top.continued ?? top.inner + (top.inCase ? width : 0)) + (continuesChain ? width : 0);
  }

  private innermost(isBlock: boolean): Level | undefined {
    return this.levels.findLast((level, index) => index > 0 && level.isBlock === isBlock);
  }

  private passBrackets({ code, tags }: CodeLine, indent: number): void {
    let tagIndex = 0;
    // What opens after a closing bracket hangs from the line on which that bracket was opened.
    let outer = indent;
    const open = (isBlock: boolean): void => {
      this.levels.push({ isBlock, outer, inner: outer + this.width, continued: undefined, inCase: false });
    };
    for (const char of code) {
      if (OPENERS.includes(char)) {
        open(false);
      } else if (CLOSERS.includes(char)) {
        const level = this.innermost(false);
        if (level === this.top) outer = Math.min(outer, level.outer);
        if (level) this.levels.splice(this.levels.lastIndexOf(level), 1);
      } else if (char === BLOCK_MARK) {
        const { closes, continues, opens } = tags[tagIndex++];
        closes.forEach(() => this.endBranch(true));
        if (continues) this.endBranch(false);
        opens.forEach(() => open(true));
      }
    }
  }

  /** Brackets that a branch leaves open count once: those of the last branch stay. */
  private endBranch(endsBlock: boolean): void {
    const block = this.innermost(true);
    if (!block) return;
    const at = this.levels.lastIndexOf(block);
    if (endsBlock) this.levels.splice(at, 1);
    else this.levels.length = at + 1;
  }
}

/** The indentation of each line by its brackets and template blocks, in columns from the start of the code. */
export function indentCode(lines: readonly CodeLine[], language: CodeLanguage, width: number): number[] {
  const indenter = new CodeIndenter(language, width);
  return lines.map((line) => indenter.next(line));
}
