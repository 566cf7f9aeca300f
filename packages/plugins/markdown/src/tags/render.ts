import type { Tag } from "./find-tags.ts";

const CONTROL = /^\{%[-+~]?\s*(end|els|elif|when\b)?(if|unless|case|switch|for)?/;
const MOST_LOOP_DEPTH = 3;

/** One way in which the tags may run. Statements always print nothing, and outputs a word. */
interface Run {
  readonly pairsPrint: boolean;
  /** Each loop runs twice, or only the `else` of each block is taken. Without it, every body prints once. */
  readonly path?: "repeat" | "skip";
}

/** The text before each tag and after the last, less the whitespace that the tags trim. */
function textsAround(text: string, tags: readonly Tag[]): string[] {
  return [...tags, undefined].map((next, index) => {
    const last: Tag | undefined = tags[index - 1];
    let piece = text.slice(last?.end ?? 0, next?.start);
    if (last && /[-~]/.test(text[last.end - 3])) piece = piece.trimStart();
    return next && /[-~]/.test(text[next.start + 2]) ? piece.trimEnd() : piece;
  });
}

function render(text: string, tags: readonly Tag[], { pairsPrint, path }: Run): string {
  const texts = textsAround(text, tags);
  const open: { start: number; isInElse: boolean }[] = [];
  let page = texts[0];
  for (const [index, { start, end, kind }] of tags.entries()) {
    const [, part, name] = (kind === "statement" && CONTROL.exec(text.slice(start, end))) || [];
    const block = open.at(-1);
    if (name && !part) open.push({ start: page.length, isInElse: false });
    else if (block && part && (name || part !== "end")) {
      if (path === "skip" && (part !== "end" || !block.isInElse)) page = page.slice(0, block.start);
      if (path === "repeat" && name === "for" && open.length <= MOST_LOOP_DEPTH) page += page.slice(block.start);
      if (part === "end") open.pop();
      else block.isInElse = true;
    }
    page += (kind === "statement" || (kind === "pair" && !pairsPrint) ? "" : "tag") + texts[index + 1];
  }
  return page;
}

const RUNS: readonly Run[] = [
  { pairsPrint: true },
  { pairsPrint: false },
  { pairsPrint: true, path: "repeat" },
  { pairsPrint: false, path: "skip" },
];

/** Pages that Markdown may get once the tags have run. In the first, every body and every pair prints once. */
export function renderTags(text: string, tags: readonly Tag[]): string[] {
  const has = (kind: Tag["kind"]): boolean => tags.some((tag) => tag.kind === kind);
  const hasBlocks = tags.some(({ start, end }) => CONTROL.exec(text.slice(start, end))?.[2]);
  const runs = RUNS.filter(({ pairsPrint, path }) => (path ? hasBlocks : pairsPrint || has("pair")));
  return runs.map((run) => render(text, tags, run));
}
