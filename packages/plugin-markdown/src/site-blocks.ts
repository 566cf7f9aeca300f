import type { StateBlock } from "markdown-it";

export const SITE_BLOCK = "site_block";

const OPENER = /^(?:\{%-? *(highlight)\b|\{\{< *([\w-]+))/;
const CLOSERS = /\{%-? *end(highlight)\b|\{\{< *\/ *([\w-]+)/g;

const closersByState = new WeakMap<StateBlock, Map<string, number[]>>();

/** Where each name is closed, the last place first. Found once, so that unclosed openers cost nothing. */
function closersIn(state: StateBlock): Map<string, number[]> {
  let closers = closersByState.get(state);
  if (closers) return closers;
  closersByState.set(state, (closers = new Map()));
  for (const { 1: liquid, 2: hugo, index } of [...state.src.matchAll(CLOSERS)].reverse()) {
    const places = closers.get(liquid ?? hugo) ?? [];
    places.push(index);
    closers.set(liquid ?? hugo, places);
  }
  return closers;
}

/** A rule for Jekyll's `highlight` blocks and Hugo's paired shortcodes, whose lines never reach Markdown. */
export function siteBlock(state: StateBlock, startLine: number, endLine: number, isProbing: boolean): boolean {
  const start = state.bMarks[startLine];
  if (state.level > 0 || state.src[start] !== "{") return false;
  const opener = OPENER.exec(state.src.slice(start, state.eMarks[startLine]));
  const places = opener ? (closersIn(state).get(opener[1] ?? opener[2]) ?? []) : [];
  while (places.length > 0 && places[places.length - 1] < start) places.pop();
  if (places.length === 0) return false;
  if (isProbing) return true;

  let end = startLine + 1;
  while (end < endLine && state.bMarks[end] <= places[places.length - 1]) end++;
  const token = state.push(SITE_BLOCK, "", 0);
  token.content = state.getLines(startLine, end, 0, true);
  token.map = [startLine, (state.line = end)];
  return true;
}
