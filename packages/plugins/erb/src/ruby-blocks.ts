import { type BlockStack, Flow, Keeps, type Macros, Role, type Tag } from "@dotfmt/markup";
import type { RubyToken } from "./ruby-lexer.ts";

const CHOICES = new Set(["if", "unless", "case"]);
const LOOPS = new Set(["while", "until", "for"]);
const OPENERS = new Set([...CHOICES, ...LOOPS, "begin", "def", "class", "module", "do", "{"]);
const BRANCHES = new Set(["else", "elsif", "when", "in", "rescue", "ensure"]);
const JUMPS = new Set(["next", "break", "return"]);

/** Helpers that treat their block's output as a value, a script or preformatted text. */
const KEEPS_TEXT =
  /(?<![\w:])(?:capture|javascript_tag|simple_format|highlight|\w*markdown\w*|\w*text_?area\w*|tag\.(?:pre|script|style)|content_tag[\s(]+[:"'](?:pre|script|style|textarea))\b(?!:)/;
const PRINTS_ELSEWHERE = /^\s*(?:content_for|provide)\b/;
const ASSIGNS = /^\s*@{0,2}\w+\s*(?:\|\||\+)?=[^=~]/;

const DEFINES = /^\s*(?:(?:content_for|provide)[\s(]+[:"']|def\s+|@{0,2}(?=\w+\s*(?:\|\||\+)?=[^=~]))(\w+)/;

/** A block's output is named as content, as a method or as a variable. */
export const MACROS: Macros = {
  definedBy: ({ flow, open }) => (flow === Flow.Slot || flow === Flow.Apart ? DEFINES.exec(open.code)?.[1] : undefined),
  calledIn: ({ code }) => code.match(/\w+/g) ?? [],
};

function flowOf(opener: string, tag: Tag, prints: boolean): Flow {
  if (prints || ASSIGNS.test(tag.code)) return Flow.Slot;
  if (CHOICES.has(opener)) return Flow.Choice;
  return opener === "def" || PRINTS_ELSEWHERE.test(tag.code) ? Flow.Apart : Flow.Loop;
}

/** Whether the `def` at `index` has the form `def name(arguments) = value`, which needs no `end`. */
function isEndless(tokens: readonly RubyToken[], index: number): boolean {
  if (tokens[index + 1]?.text !== "(") return tokens[index + 1]?.text === "=";
  let depth = 0;
  do depth += tokens[++index]?.text === "(" ? 1 : tokens[index]?.text === ")" ? -1 : 0;
  while (depth > 0 && index < tokens.length);
  return tokens[index + 1]?.text === "=";
}

/** Applies what one tag's code does to the blocks that earlier tags opened, and opens those that it leaves open. */
export function applyRuby(stack: BlockStack, tag: Tag, tokens: readonly RubyToken[], prints: boolean): void {
  const opened: string[] = [];
  let isLoopHeader = false;
  let jumps = false;
  let brackets = 0;
  for (let index = 0; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (text === "end" || text === "}") {
      if (opened.pop() === undefined) stack.close(tag, text);
    } else if (BRANCHES.has(text)) {
      // Between `case` and its first branch, even whitespace is a syntax error.
      if (opened.length > 0) continue;
      tag.isRigid ||= (text === "when" || text === "in") && stack.top?.branches.length === 0;
      stack.branch(tag, text === "else" && stack.top?.flow === Flow.Choice);
    } else if (text === ";" || (text === "do" && isLoopHeader)) {
      isLoopHeader = false;
    } else if (OPENERS.has(text) && !(text === "def" && isEndless(tokens, index))) {
      opened.push(text);
      isLoopHeader = LOOPS.has(text);
    }
    jumps ||= JUMPS.has(text);
    brackets += text === "(" || text === "[" ? 1 : text === ")" || text === "]" ? -1 : 0;
  }

  for (let index = 0; index < opened.length; index++) {
    const opener = opened[index];
    const keeps = (opener === "do" || opener === "{") && KEEPS_TEXT.test(tag.code) ? Keeps.Everything : Keeps.Nothing;
    stack.open(tag, opener === "{" ? "}" : "end", flowOf(opener, tag, prints), keeps);
  }
  tag.isRegion &&= !tag.isStructural && brackets === 0;
  if (prints ? opened.length === 0 : /\bconcat\b/.test(tag.code)) tag.role = Role.Prints;
  else tag.role = jumps ? Role.Jumps : Role.Silent;
}
