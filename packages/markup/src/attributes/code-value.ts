import { readCodeLines } from "../code/code-lines.ts";
import { dedent, skipSpace, trimSpace } from "../whitespace.ts";
import { HOLE } from "./class-runs.ts";
import { type Decoded, decode } from "./references.ts";

/** A line of code. One that starts inside a string cannot be indented. */
export interface Line {
  readonly text: string;
  readonly isLiteral: boolean;
}

/** The value of an attribute, as a text that a plugin can take. */
export interface CodeValue {
  readonly decoded: Decoded;
  /** What stands before the code: `item in ` in a loop. */
  readonly lead: string;
  readonly code: string;
  /** The code as a whole program. */
  readonly program: string;
  /** Whether that took putting it in a call. */
  readonly isWrapped: boolean;
  /** What Alpine and Vue read off the text before they parse it, and so has to stay true. */
  readonly signs: string;
}

const SCRIPT_SIGILS = /^(?:[cm]?[jt]s|[jt]sx|javascript|typescript)$/;
const OTHER_KNOWN_SIGILS = /^(?:jsonc?|s?css|less)$/;

const LOOP = /^(?:data-)?[xv]-for$/;
const LOOP_HEAD = /^(\S[^]*?)\s+(in|of)\s+/;
const HANDLER = /^(?:data-)?(?:@|on|[xv]-on|hx-on)/;
// At the start of a statement, these would be a block or a declaration.
const NO_STATEMENT = /^(?:\{|(?:async\s+)?function\b|class\b)/;
const WRAPPER = "_(";
// Only comments may follow it.
const LAST_SEMICOLON = /;(?=(?:\s*(?:\/\/.*(?:\n|$)|\/\*(?:(?!\*\/)[^])*\*\/))*$)/g;

function withoutLastSemicolon(code: string): string {
  const at = [...code.matchAll(LAST_SEMICOLON)].at(-1)?.index;
  return at === undefined ? code : code.slice(0, at) + code.slice(at + 1);
}

/** Whether the line breaks of a language's strings can be told from the others. */
export const isKnownLanguage = (sigil: string): boolean => SCRIPT_SIGILS.test(sigil) || OTHER_KNOWN_SIGILS.test(sigil);

/** The lines of some code, without the indentation that the later ones share. */
export function linesOf(code: string, sigil: string): Line[] {
  if (!code.includes("\n")) return [{ text: code, isLiteral: false }];
  const lines = readCodeLines(code, 0, code.length, [], SCRIPT_SIGILS.test(sigil) ? "script" : "style").map(
    ({ start, end, within }) => ({ text: code.slice(start, end), isLiteral: within === "literal" }),
  );
  const moves = (line: Line, index: number): boolean => index > 0 && !line.isLiteral;
  const dedented = dedent(lines.map((line, index) => (moves(line, index) ? line.text : ""))).lines;
  return lines.map((line, index) => (moves(line, index) ? { text: dedented[index], isLiteral: false } : line));
}

/** Code that starts on a line of its own gives that line's indentation a say too. */
function withoutIndentation(text: string, sigil: string): string {
  const startsBelow = text.slice(0, skipSpace(text, 0)).includes("\n");
  const code = startsBelow ? text.slice(0, skipSpace(text, 0)) + trimSpace(text) : trimSpace(text);
  return trimSpace(
    linesOf(code, sigil)
      .map((line) => line.text)
      .join("\n"),
  );
}

/** Vue calls `save` but not `save;`. Alpine takes an `if` for a statement only where its first line has a `)`. */
function signsOf(code: string): string {
  const condition = /^if\b.*\(.*\)/.test(code) ? "if (…) " : "";
  const bare = withoutLastSemicolon(code);
  return `${condition}…${bare === code || bare.trimEnd().endsWith("}") ? "" : ";"}`;
}

const spellAliases = (aliases: string): string =>
  /^[\w$\s,()]+$/.test(aliases) ? aliases.replaceAll(/\s*([,()])\s*/g, "$1").replaceAll(",", ", ") : aliases;

/** Undefined for a value that has to stay as typed. */
export function readCodeValue(name: string, typed: string, sigil: string): CodeValue | undefined {
  const decoded = decode(typed);
  if (!decoded || trimSpace(decoded.text) === "" || HOLE.test(typed)) return undefined;
  if (!isKnownLanguage(sigil) && typed.includes("\n")) return undefined;
  let code = withoutIndentation(decoded.text, sigil);
  let lead = "";
  if (!SCRIPT_SIGILS.test(sigil)) return { decoded, lead, code, program: code, isWrapped: false, signs: "" };

  if (LOOP.test(name)) {
    const head = LOOP_HEAD.exec(code);
    if (!head || head[0].includes("\n")) return undefined;
    lead = `${spellAliases(head[1])} ${head[2]} `;
    code = code.slice(head[0].length);
  }
  const isWrapped = NO_STATEMENT.test(code.replace(/^(?:\/\/.*\s*|\/\*[^]*?\*\/\s*)*/, ""));
  // A browser reads the braces of a handler as a block, and a framework as an object.
  if (isWrapped && (code.endsWith(",") || (HANDLER.test(name) && code.startsWith("{")))) return undefined;
  return { decoded, lead, code, program: isWrapped ? `${WRAPPER}${code})` : code, isWrapped, signs: signsOf(code) };
}

/** Whether one pair of parentheses holds all of the code, as a printer writes `a, b`. */
function isParenthesized(code: string): boolean {
  let depth = 0;
  const close = code.split("").findIndex((char) => (depth += char === "(" ? 1 : char === ")" ? -1 : 0) === 0);
  return code.startsWith("(") && close === code.length - 1;
}

/** The code in a plugin's result for a value's program. It ends in a semicolon only if the value did. */
export function codeOfResult(result: string, { code, isWrapped }: CodeValue, sigil: string): string | undefined {
  const whole = trimSpace(result);
  const bare = withoutLastSemicolon(whole);
  if (isWrapped) {
    if (!bare.startsWith(WRAPPER) || !bare.endsWith(")")) return undefined;
    return withoutIndentation(bare.slice(WRAPPER.length, -1), sigil).replace(/,$/, "");
  }
  // Alpine runs `result = a(), b()`, and Vue needs a semicolon to tell statements from an expression.
  if (isParenthesized(bare) && !isParenthesized(withoutLastSemicolon(code))) return undefined;
  const kept = withoutLastSemicolon(code) === code ? bare : whole;
  return code.includes(";") && !kept.includes(";") ? undefined : kept;
}
