import type { DraftTag } from "@dotfmt/markup";
import type { Flow, Landmark, Macros, Outline, Step } from "@dotfmt/markup/kit";
import { type RubyToken, scanRuby } from "./ruby-lexer.ts";

const CHOICES = new Set(["if", "unless", "case"]);
const LOOPS = new Set(["while", "until", "for"]);
const OPENERS = new Set([...CHOICES, ...LOOPS, "begin", "def", "class", "module", "do", "{"]);
const BRANCHES = new Set(["else", "elsif", "when", "in", "rescue", "ensure"]);
const JUMPS = new Set(["next", "break", "return"]);

/** Helpers that treat their block's output as a value, a script or preformatted text. */
const KEEPS_TEXT =
  /(?<![\w:])(?:capture|javascript_tag|simple_format|highlight|\w*markdown\w*|\w*text_?area\w*|tag\.(?:pre|script|style)|content_tag[\s(]+[:"'](?:pre|script|style|textarea))\b(?!:)/;
/** A body that starts like this is read as a script by itself, so that only its indentation can change. */
const SCRIPT_START =
  /\s*(?:\/[/*]|(?:var|let|const) [\w$]+ =|(?:function [\w$]*|if |[A-Za-z_$][\w$]*(?:\.[\w$]+)*)\((?!e?s\)))/y;
const PRINTS_ELSEWHERE = /^\s*(?:content_for|provide)\b/;
const ASSIGNS = /^\s*@{0,2}\w+\s*(?:\|\||\+)?=[^=~]/;

const DEFINES = /^\s*(?:(?:content_for|provide)[\s(]+[:"']|def\s+|@{0,2}(?=\w+\s*(?:\|\||\+)?=[^=~]))(\w+)/;

/** A block's output is named as content, as a method or as a variable. */
export const MACROS: Macros = {
  definedBy: ({ flow, open }) => (flow === "slot" || flow === "apart" ? DEFINES.exec(open.code)?.[1] : undefined),
  calledIn: ({ code }) => code.match(/\w+/g) ?? [],
};

function keepsText(source: string, { code, end }: DraftTag): boolean {
  if (!KEEPS_TEXT.test(code)) return false;
  SCRIPT_START.lastIndex = end;
  return KEEPS_TEXT.test(code.replace("javascript_tag", "")) || !SCRIPT_START.test(source);
}

function flowOf(opener: string, tag: DraftTag, prints: boolean): Flow {
  if (prints || ASSIGNS.test(tag.code)) return "slot";
  if (CHOICES.has(opener)) return "choice";
  return opener === "def" || PRINTS_ELSEWHERE.test(tag.code) ? "apart" : "loop";
}

/** Whether the `def` at `index` has the form `def name(arguments) = value`, which needs no `end`. */
function isEndless(tokens: readonly RubyToken[], index: number): boolean {
  if (tokens[index + 1]?.text !== "(") return tokens[index + 1]?.text === "=";
  let depth = 0;
  do depth += tokens[++index]?.text === "(" ? 1 : tokens[index]?.text === ")" ? -1 : 0;
  while (depth > 0 && index < tokens.length);
  return tokens[index + 1]?.text === "=";
}

/** Whether the token at `index` opens a block. The `do` after a loop's condition does not. */
function opensBlock(tokens: readonly RubyToken[], index: number): boolean {
  const { text } = tokens[index];
  if (text !== "do") return OPENERS.has(text) && !(text === "def" && isEndless(tokens, index));
  let before = index - 1;
  while (before >= 0 && tokens[before].text !== ";" && !OPENERS.has(tokens[before].text)) before--;
  return before < 0 || !LOOPS.has(tokens[before].text);
}

function landmarks(code: string): Landmark[] {
  const found: Landmark[] = [];
  const { tokens } = scanRuby(code, found);
  for (const [index, { text, offset }] of tokens.entries()) {
    const opens = text !== "{" && opensBlock(tokens, index);
    const kind = opens ? "opens" : text === "end" ? "closes" : BRANCHES.has(text) ? "continues" : undefined;
    if (kind) found.push({ kind, start: offset, end: offset + text.length });
  }
  return found.sort((a, b) => a.start - b.start);
}

export const OUTLINE: Outline = { form: "lines", landmarks };

/** Says what a tag's code does to the blocks that earlier tags left `open`, and which it leaves open itself. */
export function applyRuby(
  source: string,
  open: Flow[],
  tag: DraftTag,
  tokens: readonly RubyToken[],
  prints: boolean,
): void {
  const steps: Step[] = [];
  const opened: string[] = [];
  let jumps = false;
  let brackets = 0;
  for (let index = 0; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (text === "end" || text === "}") {
      if (opened.pop() === undefined) {
        open.pop();
        steps.push({ closes: text });
      }
    } else if (BRANCHES.has(text)) {
      if (opened.length === 0) steps.push({ continues: true, catchesAll: text === "else" && open.at(-1) === "choice" });
    } else if (opensBlock(tokens, index)) {
      opened.push(text);
    }
    jumps ||= JUMPS.has(text);
    brackets += text === "(" || text === "[" ? 1 : text === ")" || text === "]" ? -1 : 0;
  }

  for (let index = 0; index < opened.length; index++) {
    const opener = opened[index];
    const keeps = (opener === "do" || opener === "{") && keepsText(source, tag) ? "everything" : undefined;
    const flow = flowOf(opener, tag, prints);
    open.push(flow);
    steps.push({ opens: opener === "{" ? "}" : "end", flow, keeps, startsWithBranch: opener === "case" });
  }
  tag.steps = steps;
  if (brackets !== 0) tag.sigil = undefined;
  if (prints ? opened.length === 0 : /\bconcat\b/.test(tag.code)) tag.role = "prints";
  else tag.role = jumps ? "jumps" : "silent";
}
