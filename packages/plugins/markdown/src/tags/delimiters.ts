// Where one tag of Liquid, Jinja, Nunjucks, Handlebars or Hugo ends, and which tags pair.

const STRING = /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|`[^`]*`/.source;
const IN_OUTPUT = new RegExp(`${STRING}|[{}]`, "g");
const IN_STATEMENT = new RegExp(`${STRING}|\\{%|%\\}`, "g");

/** How far one tag may run. It bounds the work on a text that is full of stray openers. */
const MOST_TAG_LENGTH = 20_000;

function lengthOfOutput(text: string): number {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(IN_OUTPUT)) {
    if (mark === "{" && index > 1 && text[index + 1] === "{" && depth === 2) break;
    if (mark === "{") depth++;
    if (mark === "}" && --depth === 0) return text[index - 1] === "}" ? index + 1 : 0;
  }
  // Liquid knows neither strings nor nesting here.
  return /^\{\{(?:(?!\{\{)[^])*?\}\}/.exec(text)?.[0].length ?? 0;
}

function lengthOfStatement(text: string): number {
  for (const { 0: mark, index } of text.matchAll(IN_STATEMENT)) {
    if (mark === "%}") return index + 2;
    if (mark === "{%" && index > 0) break;
  }
  return /^\{%(?:(?!\{%)[^])*?%\}/.exec(text)?.[0].length ?? 0;
}

// `{#name}` is the id of a heading. `{* *}` and `{! !}` are the includes of two plugins for MkDocs.
const OTHER_TAG = /^(?:\{#(?![\w-]+[^{}#\n]*\})(?:(?!\{#\s)[^])*?#\}|\{\* [^\n]*? \*\}|\{![^\n]*?!\})/;
const SHORTCODE = /^\{\{([<%])(?:"(?:[^"\\\n]|\\.)*"|`[^`]*`|(?!\{\{)[^"`])*?[>%]-?\}\}/;

/** The end of the tag that opens at `start`, or undefined if none does. */
export function endOfTag(text: string, start: number): number | undefined {
  const rest = text.slice(start, start + MOST_TAG_LENGTH);
  const length =
    rest[1] === "{"
      ? (SHORTCODE.exec(rest)?.[0].length ?? lengthOfOutput(rest))
      : rest[1] === "%"
        ? lengthOfStatement(rest)
        : (OTHER_TAG.exec(rest)?.[0].length ?? 0);
  return length === 0 ? undefined : start + length;
}

const NAMED = /\{%[-+~]?\s*(end_?)?(\w+)|\{\{-?[<%]\s*(\/\s*)?([\w.][\w./-]*)/g;
const HAS_NO_BODY = /\{%[-+~]?\s*set\s[\w\s,.]+=|\{\{[^{}]*\/[>%]\}\}/y;
const UNNESTED = new Set(["raw", "verbatim"]);

// Their bodies are part of the page. Any other body goes to code that we cannot see.
const CONTROL_FLOW = new Set(["if", "unless", "case", "switch", "for", "with"]);

/** Maps the start of each tag whose body is source text to the start of the tag that closes it. */
export function findPairs(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open = new Map<string, number[]>();
  for (const { 1: end, 2: statement, 3: slash, 4: shortcode, index } of text.matchAll(NAMED)) {
    if (CONTROL_FLOW.has(statement)) continue;
    const name = statement ?? `<${shortcode}`;
    const starts = open.get(name) ?? [];
    open.set(name, starts);
    HAS_NO_BODY.lastIndex = index;
    if (end ?? slash) {
      for (const start of starts.splice(UNNESTED.has(name) ? 0 : -1)) pairs.set(start, index);
    } else if (!HAS_NO_BODY.test(text)) starts.push(index);
  }
  return pairs;
}
