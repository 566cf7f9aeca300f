import type { Node } from "@dotfmt/plugin";

export interface Comparison {
  /** The first place where the trees part. `offset` is from the first tree. */
  readonly difference?: { readonly detail: string; readonly offset: number | undefined };
  /** The regions before that place whose text changed, for their own plugins to compare. */
  readonly regions: readonly (readonly [Node, Node])[];
}

const NO_CHILDREN: readonly Node[] = [];
const NOT_A_NODE = "structure returned a child that is not a node with a type";
const EXCERPT_RADIUS = 30;

function describe(node: Node, around: number): string {
  if (node.value === undefined) return node.type;
  const value = String(node.value);
  const start = Math.max(0, around - EXCERPT_RADIUS);
  const end = around + EXCERPT_RADIUS;
  return `${node.type} ${JSON.stringify(`${start > 0 ? "…" : ""}${value.slice(start, end)}${end < value.length ? "…" : ""}`)}`;
}

export function firstDifferingIndex(before: string, after: string): number {
  let index = 0;
  while (index < before.length && before[index] === after[index]) index++;
  return index;
}

export function describeChange(before: Node | undefined, after: Node | undefined): string {
  if (!before) return after ? `${describe(after, 0)} would be added` : "";
  if (!after) return `${describe(before, 0)} would be lost`;
  const around = before.type === after.type ? firstDifferingIndex(before.value ?? "", after.value ?? "") : 0;
  return `${describe(before, around)} would become ${describe(after, around)}`;
}

/** Walks both trees in source order, with a stack of its own so that no depth overflows. */
export function compareTrees(before: Node, after: Node): Comparison {
  const regions: [Node, Node][] = [];
  const suspended: [readonly Node[], readonly Node[], number][] = [];
  let lefts: readonly Node[] = [before];
  let rights: readonly Node[] = [after];
  let index = 0;
  let offset: number | undefined;

  for (;;) {
    if (index >= lefts.length && index >= rights.length) {
      const outer = suspended.pop();
      if (!outer) return { regions };
      [lefts, rights, index] = outer;
      continue;
    }
    const left: Node | undefined = lefts[index];
    const right: Node | undefined = rights[index++];
    offset = left?.offset ?? offset;
    // Two strings in place of nodes would agree in every field, and so prove nothing.
    if (index <= lefts.length && typeof left?.type !== "string")
      return { regions, difference: { detail: NOT_A_NODE, offset } };
    if (!left || !right || left.type !== right.type || left.sigil !== right.sigil) {
      return { regions, difference: { detail: describeChange(left, right), offset } };
    }
    if (left.value !== right.value) {
      if (left.sigil === undefined) return { regions, difference: { detail: describeChange(left, right), offset } };
      regions.push([left, right]);
    }
    if (left.children?.length || right.children?.length) {
      suspended.push([lefts, rights, index]);
      lefts = left.children ?? NO_CHILDREN;
      rights = right.children ?? NO_CHILDREN;
      index = 0;
    }
  }
}
