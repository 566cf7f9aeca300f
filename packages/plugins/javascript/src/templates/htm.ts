import { indentationOf } from "./margin.ts";
import { HOLE, NOT_TEXT } from "./markup.ts";

// htm, like JSX, drops the whitespace beside a tag or a hole if it holds a line break, and keeps it if not.
// And in `<img src=${a}/>` the slash closes the element, where HTML takes it for the end of the value.

interface Edge {
  readonly start: number;
  readonly space: string;
}

const isKept = ({ space }: Edge): boolean => space !== "" && !space.includes("\n");

/** The whitespace, if any, at the start and at the end of each stretch of text. */
function edgesOf(markup: string): Edge[] {
  const edges: Edge[] = [];
  let start = 0;
  const addUpTo = (end: number): void => {
    const text = markup.slice(start, end);
    const contentEnd = text.trimEnd().length;
    if (contentEnd > 0) edges.push({ start, space: text.slice(0, text.length - text.trimStart().length) });
    edges.push({ start: start + contentEnd, space: text.slice(contentEnd) });
  };
  for (const { 0: part, index } of markup.matchAll(NOT_TEXT)) {
    addUpTo(index);
    start = index + part.length;
  }
  addUpTo(markup.length);
  return edges;
}

const selfClosings = (markup: string): boolean[] =>
  Array.from(markup.matchAll(NOT_TEXT), ([part]) => part.endsWith("/>"));

/** What htm reads in a template's whitespace, and HTML does not. */
export function readingOfHtm(texts: readonly string[]): string {
  const markup = texts.join(HOLE);
  return [...edgesOf(markup).map(isKept), ...selfClosings(markup)].map(Number).join("");
}

function restoreSelfClosings(typed: string, markup: string): string {
  const closes = selfClosings(typed);
  let index = 0;
  return markup.replaceAll(NOT_TEXT, (part) => (closes[index++] ? part.replace(/\/\s+>$/, "/>") : part));
}

/** The formatted texts, with the typed whitespace back wherever htm would tell the two apart. */
export function restoreForHtm(typed: readonly string[], formatted: readonly string[]): readonly string[] {
  const markup = restoreSelfClosings(typed.join(HOLE), formatted.join(HOLE));
  const before = edgesOf(typed.join(HOLE));
  const after = edgesOf(markup);
  if (before.length !== after.length) return formatted;
  let result = "";
  let copied = 0;
  for (const [index, edge] of after.entries()) {
    if (isKept(edge) === isKept(before[index])) continue;
    const { space } = before[index];
    const line = markup.slice(markup.lastIndexOf("\n", edge.start) + 1, edge.start);
    result += markup.slice(copied, edge.start) + (space.includes("\n") ? `\n${indentationOf(line)}` : space);
    copied = edge.start + edge.space.length;
  }
  return (result + markup.slice(copied)).split(HOLE);
}
