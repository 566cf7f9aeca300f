import type { DraftTag } from "@dotfmt/markup";
import type { Flow, Macros, Step } from "@dotfmt/markup/kit";
import type { ScriptScan } from "./script-scan.ts";

const SIGNS = /[{}()[\];]|(?<![\w$.])(?:case\b|default\s*:)/g;
const FOLLOWS_BRACE = /^\s*(?:else|catch|finally)\b/;
const JUMPS = /(?<![\w$.])(?:break|continue|return)\b/;
const DEFINES =
  /(?:function\s*\*?\s*([\w$]+)\s*\([^()]*\)|([\w$]+)\s*=\s*(?:async\s*)?(?:function\b[^{]*|[^=;{]*=>))\s*\{?\s*$/;
const ITERATES = /\b(?:forEach|each|map|times|some|every)\s*\(/;
/** In a statement, these words start something other than the expression that an output tag takes them for. */
const READS_OTHERWISE = /^(?:\{|function\b|class\b|let\b|async\b|\.\.\.)/;
const LONGEST_HEAD = 300;

/** `head` is the code between the last statement and an opening brace. */
function flowOf(head: string): Flow {
  const keyword = /(?:^|\n)\s*(?:else\s+)?(if|else|for|while|do|switch|try|catch|finally|with)\b[^\n]*\s*$/.exec(
    head,
  )?.[1];
  const isFunction = /(?:=>|\bfunction\b[^()]*\([^()]*\))\s*$/.test(head);
  if (isFunction) return ITERATES.test(head) ? "loop" : DEFINES.test(head) ? "apart" : "slot";
  // A case may fall through to the next, and `catch` follows any part of `try`, so both are as free as a loop.
  return keyword === "if" || keyword === "else" ? "choice" : "loop";
}

const nameDefinedIn = (code: string): string | undefined => {
  const [, declared, assigned] = DEFINES.exec(code.slice(-LONGEST_HEAD)) ?? [];
  return declared ?? assigned;
};

/** Whether a comma parts the whole expression. To EJS it parts arguments, and a formatter adds or drops parentheses. */
function hasOuterComma(code: string): boolean {
  let depth = code[0] === "(" ? -1 : 0;
  for (const [sign] of code.matchAll(/[()[\]{},]/g)) {
    if (sign === "," && depth <= 0) return true;
    depth += "([{".includes(sign) ? 1 : sign === "," ? 0 : -1;
  }
  return false;
}

/** Follows the JavaScript from tag to tag by its braces. */
export class ScriptFollower {
  /** The functions whose bodies hold text, which they print where they are called. */
  private readonly printers = new Set(["__append"]);

  describe(tag: DraftTag, { code, hasTallLiteral, endsIn }: ScriptScan): DraftTag {
    const prints = tag.opener === "<%=" || tag.opener === "<%-";
    tag.isLiteral = hasTallLiteral || endsIn !== "code";
    tag.isRigid = FOLLOWS_BRACE.test(code);
    const isWhole = this.followBraces(tag, code, prints);
    const jumps = !prints && JUMPS.test(code);
    tag.role = prints ? "prints" : code === "" ? "comment" : jumps ? "jumps" : "silent";
    const readsAsProgram = prints
      ? !READS_OTHERWISE.test(code) && !hasOuterComma(code)
      : !tag.isRigid && !/^(?:return|break|continue)\b|[^\w$"+\-;)\]}]$/.test(code);
    if (code !== "" && isWhole && readsAsProgram) tag.sigil = "js";
    return tag;
  }

  /** Sets the tag's steps, and says whether its brackets pair up. */
  private followBraces(tag: DraftTag, code: string, prints: boolean): boolean {
    const steps: Step[] = [];
    /** For each brace that is open, where its statement starts and where it stands. */
    const opened: { readonly statement: number; readonly at: number }[] = [];
    let statement = 0;
    let brackets = 0;
    for (const { 0: sign, index: at } of code.matchAll(SIGNS)) {
      if (sign === "{") {
        opened.push({ statement, at });
        statement = at + 1;
      } else if (sign === "}") {
        const brace = opened.pop();
        if (!brace) steps.push({ closes: "}" });
        // An object or a function in parentheses is part of the statement around it.
        statement = brace && brackets > 0 ? brace.statement : at + 1;
      } else if (sign === ";") {
        if (brackets <= 0) statement = at + 1;
      } else if (sign.length === 1) {
        brackets += sign === "(" || sign === "[" ? 1 : -1;
      } else if (opened.length === 0 && brackets <= 0 && !prints) {
        steps.push({ continues: true });
      }
    }
    for (const [nth, brace] of opened.entries()) {
      const head = code.slice(Math.max(brace.statement, brace.at - LONGEST_HEAD), brace.at);
      const last = steps.at(-1);
      const flow = prints ? "slot" : flowOf(head);
      if (nth === 0 && last && "closes" in last && FOLLOWS_BRACE.test(head))
        steps[steps.length - 1] = { continues: true, catchesAll: head.trim() === "else", flow };
      else steps.push({ opens: "}", flow });
      const name = flow === "apart" ? nameDefinedIn(head) : undefined;
      if (name !== undefined) this.printers.add(name);
    }
    if (steps.length > 0) tag.steps = steps;
    return brackets === 0;
  }

  /** A statement prints if it names a function that does. */
  markCalls(tags: readonly DraftTag[]): void {
    for (const tag of tags) {
      if (tag.role !== "silent" && tag.role !== "jumps") continue;
      const defined = tag.steps && nameDefinedIn(tag.code);
      if (this.printers.size === 1 && !tag.code.includes("__append")) continue;
      if (tag.code.match(/[\w$]+/g)?.some((word) => word !== defined && this.printers.has(word))) tag.role = "prints";
    }
  }
}

export const MACROS: Macros = {
  definedBy: ({ flow, open }) => (flow === "apart" ? nameDefinedIn(open.code) : undefined),
  calledIn: ({ code }) => code.match(/[\w$]+/g) ?? [],
};
