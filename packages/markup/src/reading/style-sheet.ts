import { Styling, stylingOfClasses, stylingOfStyle } from "./styling.ts";

/**
 * What a selector asks of the element that it styles. What it asks of other elements is left out, so it matches all
 * that the selector does, and maybe more.
 */
interface Subject {
  /** In lower case. */
  readonly name: string | undefined;
  /** The classes, the id and the names of attributes. */
  readonly words: readonly string[];
  readonly isPseudoElement: boolean;
}

interface Rule {
  readonly subject: Subject;
  readonly styling: Styling;
}

const STYLE_OPENER = /<style(?=[\s>])/gi;
const STYLE_CLOSER = /<\/style|$/gi;
const COMMENT = /\/\*(?:[^]*?\*\/|[^]*$)/g;
const STATEMENT_TAG = /\{%[^%\n]*%\}|\{# [^#\n]*#\}|<%(?!=)[^%\n]*%>|\{\{~?(?:[#/^!]|else\b)[^{}\n]*\}\}/g;
const PRINTING_TAG = /\{\{\{?[^{}\n]*\}\}|<%=[^%\n]*%>/g;
const STRING = /"[^"\n]*"|'[^'\n]*'/g;
const ARGUMENTS = /\([^()]*\)/g;
const PSEUDO_ELEMENT = /::|:(?:before|after)\b/i;
const COMPUTED = "\uffff";
const WORD = /[.#[]([\w\u0080-\uffff-]+)/g;
const DEEPEST_ARGUMENTS = 4;

function subjectsOf(selectors: string, parents: readonly Subject[]): Subject[] {
  let plain = selectors.replaceAll(/\\./g, COMPUTED).replaceAll(/(\[[\w-]+)(?![\w-])[^\][]*\]/g, "$1");
  for (let depth = 0; depth < DEEPEST_ARGUMENTS; depth++) plain = plain.replaceAll(ARGUMENTS, "");
  return plain.split(",").flatMap((selector) => {
    const compound =
      selector
        .trim()
        .split(/[\s>+~]+/)
        .at(-1) ?? "";
    const name = /^[a-z][\w-]*/i.exec(compound)?.[0].toLowerCase();
    const words = Array.from(compound.matchAll(WORD), ([, word]) => word.split(COMPUTED)[0]);
    const isPseudoElement = PSEUDO_ELEMENT.test(compound);
    if (compound.startsWith("&") && words.length === 0)
      return parents.map((parent) => ({ ...parent, isPseudoElement }));
    return { name, words, isPseudoElement };
  });
}

function stylingOfDeclaration(declaration: string, { isPseudoElement }: Subject): Styling {
  if (isPseudoElement)
    return /^\s*content\s*:(?!\s*(?:none|normal))/i.test(declaration) ? Styling.Decorated : Styling.None;
  return /^\s*@apply\b/.test(declaration) ? stylingOfClasses(declaration) : stylingOfStyle(declaration);
}

const MOST_SUBJECTS = 200;
const ANY_ELEMENT: Subject = { name: undefined, words: [], isPseudoElement: false };

function readRules(css: string, rules: Rule[]): void {
  const plain = css
    .replaceAll(STATEMENT_TAG, " ")
    .replaceAll(PRINTING_TAG, COMPUTED)
    .replaceAll(COMMENT, " ")
    .replaceAll(STRING, COMPUTED);
  const open: (readonly Subject[])[] = [];
  for (const [, text, end] of plain.matchAll(/([^{};]*)([{};]|$)/g)) {
    const subjects = open.at(-1) ?? [];
    if (end === "{") {
      const inner = text.trimStart().startsWith("@") ? subjects : subjectsOf(text, subjects);
      open.push(inner.length > MOST_SUBJECTS ? [ANY_ELEMENT] : inner);
      continue;
    }
    for (const subject of subjects) {
      const styling = stylingOfDeclaration(text, subject);
      if (styling !== Styling.None) rules.push({ subject, styling });
    }
    if (end === "}") open.pop();
  }
}

/** What the `<style>` elements of a file say of its other elements. */
export class StyleSheet {
  /** Under the first word or else the name that each asks for, or under "". */
  private readonly rules = new Map<string, Rule[]>();

  private constructor(rules: readonly Rule[]) {
    for (const rule of new Map(rules.map((each) => [JSON.stringify(each), each])).values()) {
      const key = rule.subject.words[0] ?? rule.subject.name ?? "";
      if (this.rules.get(key)?.push(rule) === undefined) this.rules.set(key, [rule]);
    }
  }

  /** Undefined where the file has no style that bears on whitespace. */
  static of(source: string): StyleSheet | undefined {
    const rules: Rule[] = [];
    STYLE_OPENER.lastIndex = 0;
    while (STYLE_OPENER.test(source)) {
      const start = source.indexOf(">", STYLE_OPENER.lastIndex) + 1;
      if (start === 0) break;
      STYLE_CLOSER.lastIndex = start;
      STYLE_OPENER.lastIndex = STYLE_CLOSER.exec(source)?.index ?? source.length;
      readRules(source.slice(start, STYLE_OPENER.lastIndex).replaceAll(/<!--|-->|<!\[CDATA\[/g, " "), rules);
    }
    return rules.length > 0 ? new StyleSheet(rules) : undefined;
  }

  /** Takes an element's name in lower case, and the text of all its attributes. */
  stylingOf(name: string, attributes: string): Styling {
    const words = new Set(["", ...(attributes.match(/[\w\u0080-\uffff-]+/g) ?? [])]);
    let styling = Styling.None;
    for (const key of [name, ...words]) {
      for (const { subject, styling: given } of this.rules.get(key) ?? [])
        if ((subject.name ?? name) === name && subject.words.every((word) => words.has(word))) styling |= given;
    }
    return styling;
  }
}
