import { assertShallowCode, type Body, bodyOf } from "@dotfmt/component";
import { assertDepth } from "@dotfmt/oxfmt";
import { SourceError } from "@dotfmt/plugin";
import { type AST, parse } from "svelte/compiler";

export interface Parsed {
  readonly root: AST.Root;
  readonly bodies: readonly Body[];
  readonly decoys: readonly number[];
}

export type Child = AST.Fragment["nodes"][number];
export type Section = Child | AST.Script | AST.CSS.StyleSheet | AST.SvelteOptions;

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!/)`;
const BODY = new RegExp(
  String.raw`<!--[^]*?-->|(<(script|style|template(?=[^>]*\slang=))${ATTRIBUTES}>)([^]*?)</\2\s*>`,
  "g",
);

export const sectionsOf = ({ options, module, instance, css, fragment }: AST.Root): Section[] =>
  [options, module, instance, css, ...fragment.nodes]
    .flatMap((node) => node ?? [])
    .sort((left, right) => left.start - right.start);

export const isFragment = (value: unknown): value is AST.Fragment =>
  (value as AST.Fragment | null | undefined)?.type === "Fragment";

/** Finds bodies as Svelte's preprocessors do, since the parser reads neither Sass nor Pug. */
const findBodies = (source: string): Body[] =>
  [...source.matchAll(BODY)].flatMap(({ 1: startTag, 2: tag, 3: text, index }) =>
    tag ? bodyOf(source, tag, index, index + startTag.length, index + startTag.length + text.length) : [],
  );

function parseWithout(source: string, bodies: readonly Body[]): AST.Root {
  let text = source;
  for (const { start, end } of bodies) text = text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
  try {
    return parse(text, { modern: true });
  } catch (error) {
    const { message, position } = error as Error & { position?: [number, number] };
    throw position ? new SourceError(message.split("\n")[0], position[0]) : error;
  }
}

/** The expressions of a node and its attributes. */
function codeIn(node: unknown): { start: number; end: number }[] {
  const { attributes, value, expression, test } = node as Record<string, Child | undefined>;
  const holders = [attributes, value].flat().filter((holder) => typeof holder === "object");
  return [...holders.flatMap((holder) => (holder ? codeIn(holder) : [])), ...[expression ?? test ?? []].flat()];
}

/** The printer would put double quotes around these. */
function innerQuotes(node: Section): number[] {
  const values = ("attributes" in node ? node.attributes : []).map((each) => ("value" in each ? each.value : true));
  return values.flatMap((value) => {
    const text = Array.isArray(value) && value.length === 1 ? value[0] : undefined;
    return text?.type === "Text" ? Array.from(text.raw.matchAll(/"/g), ({ index }) => text.start + index) : [];
  });
}

/** Lists the nodes at all depths. It refuses what nests too deeply for the printer. */
async function collect(source: string, nodes: readonly Section[], depth: number, all: Section[]): Promise<void> {
  for (const node of nodes) {
    all.push(node);
    assertDepth(depth, node.start);
    for (const { start, end } of codeIn(node)) await assertShallowCode(source, start, end);
    for (const fragment of Object.values(node).filter(isFragment))
      await collect(source, fragment.nodes, depth + 1, all);
  }
}

export async function parseComponent(source: string): Promise<Parsed> {
  const candidates = findBodies(source);
  let root: AST.Root;
  try {
    root = parseWithout(source, candidates);
  } catch (error) {
    // A `<style>` in a string may have been paired with the end of a real one.
    const atLineStart = source.replaceAll(/(?<=\S[ \t]*)<(?=script|style)/g, " ");
    if (atLineStart === source) throw error;
    candidates.splice(0, Infinity, ...findBodies(atLineStart));
    root = parseWithout(source, candidates);
  }
  const nodes: Section[] = [];
  await collect(source, sectionsOf(root), 0, nodes);
  const starts = new Set(nodes.map(({ start }) => start));
  // The others are parts of strings, and have to be read as such.
  const bodies = candidates.filter(({ tagStart }) => starts.has(tagStart));
  const tags = [...source.matchAll(/<s(?:cript|tyle)\b/g)].flatMap(({ index }) => (starts.has(index) ? [] : index + 1));
  const decoys = [...tags, ...nodes.flatMap(innerQuotes)].sort((left, right) => left - right);
  return { root: bodies.length === candidates.length ? root : parseWithout(source, bodies), bodies, decoys };
}
