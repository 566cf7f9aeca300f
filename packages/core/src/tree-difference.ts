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

function copyNode(node: Node): { -readonly [Key in keyof Node]: Node[Key] } {
  return { type: node.type, value: node.value, children: node.children, offset: node.offset, sigil: node.sigil };
}

/**
 * A tree that no plugin can change. What is no node is kept, for the comparison to refuse. So, with `trustsFrozen`, is
 * a frozen node: our own languages freeze one that makes its children from its own text, and only when asked.
 */
export function copyTree(tree: Node, trustsFrozen: boolean = false): Node {
  const root = copyNode(tree);
  const pending = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    if (!parent.children) continue;
    const children = Array.from(parent.children);
    for (let index = 0; index < children.length; index++) {
      if (!children[index] || (trustsFrozen && Object.isFrozen(children[index]))) continue;
      const child = (children[index] = copyNode(children[index]));
      if (child.children) pending.push(child);
    }
    parent.children = children;
  }
  return root;
}

/** Walks both trees in source order, with a stack of its own so that no depth overflows. */
export function compareTrees(before: Node, after: Node): Comparison {
  const regions: [Node, Node][] = [];
  const suspendedLists: (readonly Node[])[] = [];
  const suspendedIndexes: number[] = [];
  let lefts: readonly Node[] = [before];
  let rights: readonly Node[] = [after];
  let index = 0;
  let offset: number | undefined;
  const differing = (detail: string): Comparison => ({ regions, difference: { detail, offset } });

  for (;;) {
    if (index >= lefts.length) {
      if (index < rights.length) return differing(describeChange(undefined, rights[index]));
      if (suspendedIndexes.length === 0) return { regions };
      rights = suspendedLists.pop() ?? NO_CHILDREN;
      lefts = suspendedLists.pop() ?? NO_CHILDREN;
      index = suspendedIndexes.pop() ?? 0;
      continue;
    }
    const left: Node | undefined = lefts[index];
    const right: Node | undefined = rights[index++];
    // Two strings in place of nodes would agree in every field, and so prove nothing.
    const type = left?.type;
    offset = left?.offset ?? offset;
    if (typeof type !== "string") return differing(NOT_A_NODE);
    // Only a node that the copy has kept can be in both trees.
    if (left === right) continue;
    if (!right || type !== right.type || left.sigil !== right.sigil) return differing(describeChange(left, right));
    if (left.value !== right.value) {
      if (left.sigil === undefined) return differing(describeChange(left, right));
      // Judging one region calls plugins again, while the next still waits.
      regions.push([left, copyNode(right)]);
    }
    if (left.children?.length || right.children?.length) {
      suspendedLists.push(lefts, rights);
      suspendedIndexes.push(index);
      lefts = left.children ?? NO_CHILDREN;
      rights = right.children ?? NO_CHILDREN;
      index = 0;
    }
  }
}
