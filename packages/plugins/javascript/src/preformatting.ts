import type { Node as Syntax } from "oxc-parser";
import { type Script, walk } from "./parse.ts";

const ELEMENTS = /^(?:pre|textarea|xmp|listing|plaintext)$/i;
// The names under which libraries offer a `pre`.
const COMPONENTS = /(?:^|\.|[a-z])(?:Pre|Code|CodeBlock|Text[Aa]rea|Preformatted|Terminal)$|\.(?:pre|textarea)$/;
// A declaration, a style object or a utility class; the value may be the far branch of a condition.
const STYLE = /white-?space(?:-?collapse)?(?:-|["']?\s*[:=][^;,}]{0,200}?\b)(?:pre|preserve|break-spaces)\b/i;
// The element by its name, a class that is named after the style, or SVG's attribute.
const OTHER_SIGNS = /[<.'"`](?:pre|textarea)(?![\w-])|\bpre-wrap\b|xml:?space\W+preserve/i;

const saysPreformatted = (code: string): boolean => STYLE.test(code) || OTHER_SIGNS.test(code);

/** The classes, ids and elements that the rules of a style sheet make preformatted; `*` for all. */
function preformattedSubjects(sheet: string): string[] {
  const selectors: string[] = [];
  const subjects: string[] = [];
  for (const [, text, mark] of sheet.replaceAll(/\/\*[^]*?\*\//g, "").matchAll(/([^{};]*)([{};]?)/g)) {
    if (mark === "{") selectors.push(text.trim());
    const selector = mark !== "{" && STYLE.test(text) && selectors.findLast((outer) => !/^(?:@|&:)/.test(outer));
    for (const one of selector ? selector.replaceAll(/\([^)]*\)|\[[^\]]*\]/g, "").split(",") : []) {
      const subject =
        one
          .trim()
          .split(/[\s>+~]+/)
          .at(-1) ?? "";
      if (/::|:(?:before|after)\b/.test(subject)) continue;
      subjects.push(/[.#]([\w-]+)/.exec(subject)?.[1] ?? /^[\w-]+/.exec(subject)?.[0] ?? "*");
    }
    if (mark === "}") selectors.pop();
  }
  return subjects;
}

/** What a script itself says of the elements in which every space shows. */
export class Preformatting {
  /** The code of each variable and function that speaks of such an element or style. */
  private readonly definitions = new Map<string, string>();
  private readonly subjects = new Set<string>();
  private readonly isMentioned: boolean;

  constructor({ text, program }: Script) {
    this.isMentioned = saysPreformatted(text);
    if (this.isMentioned) walk(program, (node) => this.learn(node, text));
  }

  /** The definitions of the names in some code that bear on whitespace. */
  definitionsIn(code: string): string[] {
    if (this.definitions.size === 0) return [];
    return (code.match(/[\w$]+/g) ?? []).flatMap((name) => this.definitions.get(name) ?? []);
  }

  /** Whether code in a start tag, such as a style object or a computed class list, makes its element preformatted. */
  isSaidBy(code: string): boolean {
    return this.isMentioned && (saysPreformatted(code) || this.definitionsIn(code).length > 0);
  }

  /** Whether a style sheet in the script makes an element preformatted. */
  isStyled(name: string, attributes: string): boolean {
    const { subjects } = this;
    if (subjects.size === 0) return false;
    return ["*", name, ...(attributes.match(/[\w-]+/g) ?? [])].some((word) => subjects.has(word));
  }

  isPreformatted(name: string, attributes: string): boolean {
    if (ELEMENTS.test(name) || COMPONENTS.test(name)) return true;
    return this.isSaidBy(`${name} ${attributes}`) || this.isStyled(name, attributes);
  }

  private learn(node: Syntax, text: string): void {
    if (node.type === "TemplateLiteral") {
      const sheet = node.quasis.map(({ value }) => value.raw).join(" ");
      // A page's own `<style>` is for the HTML plugin to read.
      if (!STYLE.test(sheet) || sheet.includes("</")) return;
      for (const subject of preformattedSubjects(sheet)) this.subjects.add(subject);
    } else if (node.type === "VariableDeclarator" || node.type === "FunctionDeclaration") {
      const code = text.slice(node.start, node.end);
      if (node.id?.type === "Identifier" && saysPreformatted(code)) this.definitions.set(node.id.name, code);
    }
  }
}
