import { BlockStack, Flow, Keeps, type Macros, Role, type Tag } from "@dotfmt/markup";
import type { OpenQuote } from "@dotfmt/text/perl";
import { isContinuation } from "./lexer.ts";
import { type PerlScan, scanPerl } from "./perl-scan.ts";

const CHOICES = new Set(["if", "unless", "elsif", "else"]);
const FOLLOWS_BRACE = /^\s*(?:else|elsif|continue|catch|finally)\b/;
const ENDS_CAPTURE = /^\s*end(?![\w:])/;
const JUMPS = new Set(["next", "last", "return"]);
/** Helpers that treat their block as a script, a style sheet or preformatted text. */
const KEEPS_TEXT =
  /(?<![\w$-])(?:javascript|stylesheet|text_area|\w*markdown\w*|(?:t|tag)[\s(]+["']?(?:pre|script|style|textarea))\b/;

const DEFINES = /^\s*(?:(?:my\s+)?\$(?=\w+\s*=)|content(?:_for|_with)?[\s(]+["']?)(\w+)/;

/** A `begin` block is named as a variable or as content. */
export const MACROS: Macros = {
  definedBy: ({ name, open }) => (name === "end" ? DEFINES.exec(open.code)?.[1] : undefined),
  calledIn: ({ code }) => code.match(/\w+/g) ?? [],
};

const CONTINUES = 1;

/** Whether a tag goes on with a statement of earlier tags, so that its spacing is the author's alignment. */
export const continuesStatement = (tag: Tag): boolean => tag.notes === CONTINUES;

/** Follows the Perl from tag to tag: its braces, its `begin` and `end`, and any statement or string left open. */
class Pairer {
  private readonly stack: BlockStack;
  private openQuote: OpenQuote | undefined;
  private parentheses = 0;
  private isMidStatement = false;
  private keyword = "";

  constructor(source: string, tags: readonly Tag[]) {
    this.stack = new BlockStack(source);
    for (const tag of tags) if (tag.name !== "#" && tag.name !== "%" && !isContinuation(tag)) this.apply(tag);
    this.stack.finish();
  }

  private apply(tag: Tag): void {
    const prints = tag.name !== "";
    const endsCapture = ENDS_CAPTURE.test(tag.code);
    const beginsCapture = /(?:^|[^\w$@%>])begin$/.test(tag.code.trimEnd().slice(-6));
    const scan = scanPerl(tag.code, this.openQuote);
    const isContinued = this.isMidStatement && !endsCapture && !prints;
    tag.isLiteral = scan.hasTallLiteral || this.openQuote !== undefined || scan.openQuote !== undefined;
    tag.isRigid = isContinued || FOLLOWS_BRACE.test(tag.code);
    // A comment runs on into the generated code, up to the next line break.
    tag.holdsLine ||= scan.endsInComment;
    if (isContinued) tag.notes = CONTINUES;

    if (endsCapture) this.stack.close(tag, "end");
    const parenthesesBefore = this.parentheses;
    this.applyBraces(tag, scan);
    if (beginsCapture)
      this.stack.open(
        tag,
        "end",
        prints ? Flow.Slot : Flow.Apart,
        KEEPS_TEXT.test(tag.code) ? Keeps.Everything : Keeps.Nothing,
      );

    this.openQuote = scan.openQuote;
    if (scan.last !== "") this.isMidStatement = !prints && !beginsCapture && !endsCapture && !";{}".includes(scan.last);
    const isWhole = !isContinued && !this.isMidStatement && this.parentheses === parenthesesBefore;
    tag.isRegion =
      isWhole && scan.last !== "" && !tag.isStructural && !tag.isLiteral && !tag.isRigid && !scan.endsInComment;
    if (prints) tag.role = tag.opens.length > 0 || endsCapture ? Role.Silent : Role.Prints;
    else
      tag.role =
        scan.last === "" ? Role.Comment : scan.tokens.some((text) => JUMPS.has(text)) ? Role.Jumps : Role.Silent;
  }

  private applyBraces(tag: Tag, { tokens }: PerlScan): void {
    // For each brace that this tag leaves open, the keyword that led to it.
    const opened: string[] = [];
    for (const [index, text] of tokens.entries()) {
      if (text === "{") {
        opened.push(this.keyword);
        if (this.parentheses === 0) this.keyword = "";
      } else if (text === "}") {
        const keyword = opened.pop();
        const next = tokens[index + 1];
        const goesOn =
          keyword === undefined &&
          (next === "else" || next === "elsif") &&
          tokens.at(-1) === "{" &&
          this.stack.top?.name === "}";
        if (goesOn) return this.stack.branch(tag, next === "else");
        if (keyword === undefined) this.stack.close(tag, "}");
        else this.keyword = keyword;
      } else if (text === "(" || text === "[" || text === ")" || text === "]") {
        this.parentheses = Math.max(0, this.parentheses + (text === "(" || text === "[" ? 1 : -1));
      } else if (this.parentheses === 0 || text === "sub") {
        this.keyword = text;
      }
    }
    for (const keyword of opened)
      this.stack.open(tag, "}", CHOICES.has(keyword) ? Flow.Choice : keyword === "sub" ? Flow.Slot : Flow.Loop);
  }
}

export function pairBlocks(source: string, tags: readonly Tag[]): void {
  void new Pairer(source, tags);
}
