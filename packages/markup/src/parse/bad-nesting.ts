import { positionAt, SourceError } from "@dotfmt/plugin";
import { type Element, Ending, type Nesting } from "./nesting.ts";
import { Kind, type Token } from "./token.ts";

const MAY_STAY_OPEN = new Set(["html", "body"]);

/**
 * Throws for the first element that is mismatched or never closed. A tag that one branch leaves open and another
 * closes (or closes and opens again) is in order, since the same condition may govern both.
 */
export function assertGoodNesting(
  source: string,
  tokens: readonly Token[],
  { elements, strays, branches }: Nesting,
): void {
  const lineOf = (index: number): number => positionAt(source, tokens[index].start).line;
  const describe = (element: Element): string => `<${element.name}> on line ${lineOf(element.start)}`;
  const mismatch = (index: number, element: Element): SourceError =>
    new SourceError(
      `</${tokens[index].type.name}> on line ${lineOf(index)} does not close ${describe(element)}`,
      tokens[index].start,
    );
  const isInBranch = (index: number): boolean => branches.some((branch) => branch.opened < index && index < branch.end);

  const reopened = new Set(
    elements.filter((element) => element.start === element.opened).map(({ name, start }) => `${name} ${start}`),
  );
  const blockEnds = new Map<number, number>();
  for (const branch of branches.toReversed())
    blockEnds.set(branch.end, branch.next ? (blockEnds.get(branch.next.end) ?? 0) : branch.end);
  const unclosed = elements.filter(
    ({ ending, name, end }) => ending === Ending.Unclosed && !reopened.has(`${name} ${blockEnds.get(end)}`),
  );

  const problems: SourceError[] = [];
  const spare = new Set<Element>();
  for (const element of unclosed) {
    const { kind } = tokens[element.end];
    if (kind === Kind.EndTag && !MAY_STAY_OPEN.has(element.name)) problems.push(mismatch(element.end, element));
    else spare.add(element);
    if (problems.length > 0) break;
  }
  const splitNames = new Set(
    elements
      .filter(({ end, ending }) => ending === Ending.Implied && tokens[end].kind === Kind.Template)
      .map(({ name }) => name),
  );
  for (const { index, within } of strays) {
    const { type, start } = tokens[index];
    const { name } = type;
    const partner = [...spare].find((element) => element.name === name && (element.start < index || isInBranch(index)));
    if (partner) spare.delete(partner);
    if (partner || (type.endedBy && splitNames.has(name))) continue;
    problems.push(
      within ? mismatch(index, within) : new SourceError(`</${name}> on line ${lineOf(index)} closes nothing`, start),
    );
    break;
  }
  if (problems.length > 0) throw problems.reduce((first, other) => (other.offset < first.offset ? other : first));
  const left = [...spare].find(({ name }) => !MAY_STAY_OPEN.has(name));
  if (left) throw new SourceError(`${describe(left)} is never closed by </${left.name}>`, tokens[left.start].start);
}
