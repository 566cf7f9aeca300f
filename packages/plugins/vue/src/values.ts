import { collapse, commentText, spellTree } from "@dotfmt/component";
import { parseSync } from "oxc-parser";

const PATH = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;
const LOOP = /^\s*([^]*?\S)\s+(in|of)\s+(\S[^]*)$/;
const STRING_OR_SPACE =
  /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^)]*\))|\s*([;,])\s*|(?<=[:(])\s+|\s+(?=[:)])|(\s+)/g;

export const unquote = (value: string): string => value.replaceAll("&quot;", '"').replaceAll("&apos;", "'");

/** Undefined where the code does not parse, or holds an entity, which Vue decodes first. */
function spellScript(code: string, language: string): string | undefined {
  if (/(?<!&)&#?\w+;/.test(code)) return undefined;
  const { program, comments, errors } = parseSync(`file.${language}`, code, { preserveParens: false });
  if (errors.length > 0) return undefined;
  return spellTree([program.body, comments.map(({ value }) => commentText(value))]);
}

/** Vue 2 takes a `|` outside all brackets for the start of a filter, so parentheses around one are never idle. */
function countFilters(code: string): number {
  let depth = 0;
  let count = 0;
  for (const [token] of code.matchAll(/(["'`])(?:\\[^]|(?!\1)[^\\])*\1|\|+|[()[\]{}]/g)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (token === "|" && depth === 0) count++;
  }
  return count;
}

/** Reads the code in a template. What does not parse means its own text. */
export class CodeReader {
  private readonly language: "js" | "ts";

  constructor(language: "js" | "ts") {
    this.language = language;
  }

  expression(code: string): string {
    return `${this.tryExpression(code) ?? code}${"|".repeat(countFilters(code))}`;
  }

  directive(name: string, code: string): string {
    if (name === "slot") return this.parameters(code);
    if (name === "on") return this.handler(code);
    const loop = name === "for" ? LOOP.exec(code) : undefined;
    if (!loop) return this.expression(code);
    return [this.parameters(loop[1].replace(/^\(([^]*)\)$/, "$1")), loop[2], this.expression(loop[3])].join(" ");
  }

  typeParameters(code: string): string {
    return spellScript(`function f<${code}\n>() {}`, "ts") ?? code;
  }

  private tryExpression(code: string): string | undefined {
    return PATH.test(code.trim()) ? code.trim() : spellScript(`(${code}\n)`, this.language);
  }

  private parameters(code: string): string {
    return spellScript(`(${code}\n) => {}`, this.language) ?? code;
  }

  /** Vue takes a handler with a semicolon anywhere for statements, unless it is a function. */
  private handler(code: string): string {
    const expression = this.tryExpression(code);
    const isFunction = /^\s*(?:async\s*)?(?:function\b|(?:\([^)]*\)|[\w$]+)\s*(?::[^=]+)?=>)/.test(code);
    if (expression && isFunction) return expression;
    return `${code.includes(";") ? "statements" : "value"} ${expression ?? spellScript(code, this.language) ?? code}`;
  }
}

/** Vue itself reduces `class` to its names, and `style` to its declarations. */
export function staticValue(name: string, value: string): string {
  if (name === "class") return collapse(value).replace(/^ | $/g, "");
  if (name !== "style") return value;
  const respace = (_: string, literal?: string, mark?: string, space?: string): string =>
    literal ?? mark ?? (space ? " " : "");
  return value.trim().replaceAll(STRING_OR_SPACE, respace).replace(/;+$/, "");
}
