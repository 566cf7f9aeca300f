import type { Node } from "@dotfmt/plugin";
import type { Token } from "markdown-it";
import { blockNodes, codeOf } from "./commonmark.ts";
import type { Extensions, Readers } from "./readers.ts";
import { kramdownNodes } from "./kramdown.ts";
import { type Document, parseMarkdown } from "./parse.ts";
import { readPythonMarkdown } from "./python-markdown/blocks.ts";
import type { Tag } from "./tags/find-tags.ts";
import { renderTags } from "./tags/render.ts";
import { tagNodes } from "./tags/tag-meaning.ts";

type CodeNode = (fence: Token) => Node;

const fencesOf = (document: Document): Token[] => document.blocks.flat().filter(({ type }) => type === "fence");

export function readAsMkDocs(document: Document, extensions: Extensions): { blocks: Node[]; taken: Node[] } {
  const ends = new Map(fencesOf(document).map(({ map }) => map ?? [0, 0]));
  const sharesFence = (first: number, last: number): boolean => ends.get(first) === last + 1;
  return readPythonMarkdown(document.text, { extensions, offsetOf: document.offsetOf, sharesFence });
}

function readByEngines(document: Document, readers: Readers, codeNode: CodeNode): Node[] {
  const children = document.blocks.flatMap((block) => blockNodes(block, document, codeNode));
  const readings: Node[] = [{ type: "CommonMark", children }];
  if (readers.kramdown) readings.push({ type: "kramdown", children: kramdownNodes(document) });
  if (readers.mkdocs) {
    const { blocks, taken } = readAsMkDocs(document, readers.mkdocs);
    readings.push({ type: "MkDocs", children: [...blocks, ...taken] });
  }
  return readings;
}

/** Offsets into the page with its tags run would point to the wrong place. */
const placeAt = (node: Node, offset: number): Node => ({
  ...node,
  offset,
  children: node.children?.map((child) => placeAt(child, offset)),
});

/**
 * The meaning of a page's body to each of its readers: as it is typed, and again once a site generator has run
 * its tags. `codeNode` says how a fence's code is to be compared.
 */
export function readAll(document: Document, tags: readonly Tag[], readers: Readers, codeNode: CodeNode): Node[] {
  const { text } = document;
  if (tags.length === 0) return readByEngines(document, readers, codeNode);

  // Marks inside a tag can make a fence of one reading that is prose in another. Such code is exact.
  const pages = renderTags(text, tags).map(parseMarkdown);
  const [typedCode, renderedCode] = [document, pages[0]].map((page) => new Set(fencesOf(page).map(codeOf)));
  const unlessIn =
    (shared: ReadonlySet<string>, sharedNode: CodeNode): CodeNode =>
    (fence) =>
      shared.has(codeOf(fence)) ? sharedNode(fence) : { type: "code", value: codeOf(fence) };
  const provedAsTyped = unlessIn(typedCode, () => ({ type: "code" }));
  const rendered = pages.flatMap((page) => readByEngines(page, readers, provedAsTyped));
  return [
    ...readByEngines(document, readers, unlessIn(renderedCode, codeNode)),
    { type: "tags", children: tagNodes(text, tags) },
    placeAt({ type: "with the tags run", children: rendered }, tags[0].start),
  ];
}
