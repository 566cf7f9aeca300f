import type { Macros, Step } from "@dotfmt/markup/kit";
import type { OpenQuote } from "@dotfmt/text/perl";
import { type EpTag, isContinuation } from "./lexer.ts";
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

/** Follows the Perl from tag to tag: its braces, its `begin` and `end`, and any statement or string left open. */
class PerlFollower {
  /** What closes each open block. */
  private readonly open: string[] = [];
  private steps: Step[] = [];
  private openQuote: OpenQuote | undefined;
  private parentheses = 0;
  private isMidStatement = false;
  private keyword = "";

  private take(step: Step): void {
    this.steps.push(step);
    if ("opens" in step) this.open.push(step.opens);
    else if ("closes" in step) this.open.pop();
  }

  apply(tag: EpTag): void {
    tag.steps = this.steps = [];
    const prints = tag.name !== "";
    const endsCapture = ENDS_CAPTURE.test(tag.code);
    const beginsCapture = /(?:^|[^\w$@%>])begin$/.test(tag.code.trimEnd().slice(-6));
    const scan = scanPerl(tag.code, this.openQuote);
    const isContinued = this.isMidStatement && !endsCapture && !prints;
    tag.isLiteral = scan.hasTallLiteral || this.openQuote !== undefined || scan.openQuote !== undefined;
    tag.isRigid = isContinued || FOLLOWS_BRACE.test(tag.code);
    // A comment runs on into the generated code, up to the next line break.
    tag.holdsLine ||= scan.endsInComment;
    if (isContinued) tag.data = "continues a statement";

    if (endsCapture) this.take({ closes: "end" });
    const parenthesesBefore = this.parentheses;
    this.applyBraces(scan);
    if (beginsCapture)
      this.take({
        opens: "end",
        flow: prints ? "slot" : "apart",
        keeps: KEEPS_TEXT.test(tag.code) ? "everything" : undefined,
      });

    this.openQuote = scan.openQuote;
    if (scan.last !== "") this.isMidStatement = !prints && !beginsCapture && !endsCapture && !";{}".includes(scan.last);
    const isWhole = !isContinued && !this.isMidStatement && this.parentheses === parenthesesBefore;
    if (isWhole && scan.last !== "" && !tag.isRigid && !scan.endsInComment) tag.sigil = "perl";
    if (prints) tag.role = this.steps.some((step) => "opens" in step) || endsCapture ? "silent" : "prints";
    else tag.role = scan.last === "" ? "comment" : scan.tokens.some((text) => JUMPS.has(text)) ? "jumps" : "silent";
  }

  private applyBraces({ tokens }: PerlScan): void {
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
          this.open.at(-1) === "}";
        if (goesOn) return this.take({ continues: true, catchesAll: next === "else" });
        if (keyword === undefined) this.take({ closes: "}" });
        else this.keyword = keyword;
      } else if (text === "(" || text === "[" || text === ")" || text === "]") {
        this.parentheses = Math.max(0, this.parentheses + (text === "(" || text === "[" ? 1 : -1));
      } else if (this.parentheses === 0 || text === "sub") {
        this.keyword = text;
      }
    }
    for (const keyword of opened)
      this.take({ opens: "}", flow: CHOICES.has(keyword) ? "choice" : keyword === "sub" ? "slot" : "loop" });
  }
}

export function followPerl(tags: readonly EpTag[]): void {
  const follower = new PerlFollower();
  for (const tag of tags) if (tag.name !== "#" && tag.name !== "%" && !isContinuation(tag)) follower.apply(tag);
}
