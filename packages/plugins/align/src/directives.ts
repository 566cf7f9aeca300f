import type { Line } from "./lines.ts";

const SWITCH = /^\W{1,20}(?:@?e?fmt:(off|on)|erlfmt[-:]ignore(?:-(begin|end))?)(?:\s|$)/;

/** The comments above the first code. */
export function leadingComments(lines: readonly Line[]): string {
  const code = lines.findIndex(({ tokens: [first] }) => first && !first.isComment && !first.text.startsWith("#!"));
  return lines
    .slice(0, code === -1 ? lines.length : code + 1)
    .flatMap(({ tokens }) => tokens.filter((token) => token.isComment).map((token) => token.text))
    .join("\n");
}

/** The lines that a comment asks formatters to leave alone. */
export function findKept(lines: readonly Line[]): Set<Line> {
  const kept = new Set<Line>();
  let isOff = false;
  let isInIgnoredForm = false;
  for (const line of lines) {
    const last = line.tokens.at(-1);
    const match = last?.isComment ? SWITCH.exec(last.text) : null;
    const edge = match?.[1] ?? match?.[2];
    if (edge) isOff = edge === "off" || edge === "begin";
    else if (match) isInIgnoredForm = true;
    if (isOff || isInIgnoredForm) kept.add(line);
    if (line.tokens.findLast((token) => !token.isComment)?.text.endsWith(".")) isInIgnoredForm = false;
  }
  return kept;
}
