import { type DraftTag, trimSpace } from "@dotfmt/markup";
import type { BlockRule, Macros, Step } from "@dotfmt/markup/kit";
import { quotedLineBreaks, readFragment } from "@dotfmt/plugin-elixir/expression";

const BLOCK_WORD = /\b(?:do|fn|end|else|rescue|catch|after)\b|->/;
const CONTROL = /^(?:if|unless|with|case|cond|for)(?![\w?!])/;
const SECTION = /^(?:else|rescue|catch|after)\b/;
/** Helpers that treat their block's output as a value, a script or preformatted text. */
const KEEPS_TEXT = /(?<![\w:])(?:\w*markdown\w*|\w*highlight\w*|content_tag[\s(]+[:"](?:pre|script|style|textarea))\b/;

const BLOCK = "end";
/** The clauses of a block are a block within it, which indents them as `mix format` does. */
const CLAUSES = "->";
/** A block whose opening tag ends in `->`, so that its other clauses stand at the level of that tag. */
const WITH_FIRST_CLAUSE = "-> end";

function ruleOf(code: string, prints: boolean): BlockRule {
  const keyword = /\bdo$/.test(code) ? CONTROL.exec(code)?.[0] : undefined;
  if (keyword === undefined && KEEPS_TEXT.test(code)) return { flow: "slot", keeps: "everything" };
  // Without the equals sign, the body is a value, which is dropped or kept in a variable.
  if (!prints) return { flow: "apart" };
  if (keyword === "case" || keyword === "cond") return { flow: "choice", exhaustive: true };
  return { flow: keyword === undefined ? "slot" : keyword === "for" ? "loop" : "choice" };
}

/** Says what each tag does, given the blocks that the tags before it left open. */
export class ElixirFollower {
  private readonly open: string[] = [];

  describe(tag: DraftTag): void {
    const code = trimSpace(tag.code);
    const prints = tag.opener !== "<%";
    const offset = tag.start + tag.opener.length + tag.code.indexOf(code);
    const isTall = code.includes("\n");
    const fragment = isTall || BLOCK_WORD.test(code) ? readFragment({ text: code, offset }) : undefined;
    tag.isLiteral = isTall && (/"""|'''/.test(code) || quotedLineBreaks(code).size > 0);

    if (fragment?.opens && !fragment.closes) tag.steps = [this.opening(BLOCK, ruleOf(code, prints), code)];
    else if (fragment?.closes && !fragment.opens) tag.steps = [...this.endOfClauses(), this.closing(BLOCK)];
    else if (fragment?.closes) tag.steps = [...this.endOfClauses(), { continues: true, flow: "slot" }];
    else if (fragment?.awaitsBody) tag.steps = this.branching(code);
    else if (code === "" || (!isTall && code[0] === "#")) tag.role = "comment";
    else tag.role = prints ? "prints" : "silent";
    if (tag.role !== "comment" && !code.includes("# ")) tag.sigil = "elixir";
  }

  private opening(name: string, rule: BlockRule, code: string = ""): Step {
    this.open.push(code.endsWith("->") ? WITH_FIRST_CLAUSE : name);
    return { opens: name, ...rule };
  }

  private closing(name: string): Step {
    this.open.pop();
    return { closes: name };
  }

  private endOfClauses(): Step[] {
    return this.open.at(-1) === CLAUSES ? [this.closing(CLAUSES)] : [];
  }

  private branching(code: string): Step[] {
    const section = SECTION.exec(code)?.[0];
    const steps: Step[] = section ? [...this.endOfClauses(), { continues: true, catchesAll: section === "else" }] : [];
    if (section !== undefined && !code.endsWith("->")) return steps;
    if (this.open.at(-1) !== BLOCK) return [...steps, { continues: true }];
    return [...steps, this.opening(CLAUSES, { flow: "choice", exhaustive: true })];
  }
}

/** A body that is kept in a variable. */
export const MACROS: Macros = {
  definedBy: ({ flow, open }) => (flow === "apart" ? /^\s*(\w+)\s*=[^=~]/.exec(open.code)?.[1] : undefined),
  calledIn: ({ code }) => code.match(/\w+/g) ?? [],
};
