import { type Comment, type Edge, Kind, lastOf, operationsOf, type Syntax } from "../syntax/tree.ts";
import { hasMoreBreaks } from "./line-breaks.ts";

const MOST_RISING_LINES = 6;

/** `Value#name` or `#name.field`, whose names take no comments. */
const isRecordPath = (node: Syntax): boolean => node.kind === Kind.Joined && (node.text === "" || node.text === ".");

/** Whether the node has no place for a comment inside it. */
function isSolid(node: Syntax): boolean {
  if (node.kind === Kind.Segment && node.head) return isSolid(node.head);
  return isRecordPath(node) ? isSolid(node.items[0]) : node.kind <= Kind.Word || node.kind === Kind.Prefixed;
}

const headTakesComments = (kind: Kind): boolean =>
  kind !== Kind.Record && kind !== Kind.MacroCall && kind !== Kind.Attribute && kind !== Kind.Spec;

/** Whether a bracket or keyword follows the node's items, so that a comment can stand below the last. */
function encloses({ kind, text }: Syntax): boolean {
  if (kind === Kind.Attribute) return text === "(";
  if (kind >= Kind.Tuple && kind <= Kind.Comprehension) return true;
  return kind === Kind.Fun || (kind >= Kind.Body && kind <= Kind.Timeout);
}

/**
 * Hands comments to nodes by line alone, in order. A comment goes above the outermost node that starts on its line
 * or next after it. With none left in its brackets or block, it goes below the last item there.
 */
class Placer {
  private readonly comments: readonly Comment[];
  private next = 0;

  constructor(comments: readonly Comment[]) {
    this.comments = comments;
  }

  takeRest(): Comment[] | undefined {
    return this.next < this.comments.length ? this.comments.slice(this.next) : undefined;
  }

  /** Takes the comments up to the line of `edge`, or with `slack` -1 up to the line above. */
  private takeThrough(edge: Edge, slack: number = 0): Comment[] | undefined {
    const first = this.next;
    while (this.hasThrough(edge, slack)) this.next++;
    return this.next > first ? this.comments.slice(first, this.next) : undefined;
  }

  private hasThrough(edge: Edge, slack: number = 0): boolean {
    return this.next < this.comments.length && !hasMoreBreaks(edge, this.comments[this.next].from, slack);
  }

  place(node: Syntax): void {
    if (!this.hasThrough(node.to)) return;
    node.commentsBefore = isSolid(node) ? this.takeThrough(node.to) : this.takeAbove(node);
    this.placeWithin(node);
  }

  /** Comments after a prefix operator or `module:` rise by a line each pass. Many would not settle, so go at once. */
  private takeAbove(node: Syntax): Comment[] | undefined {
    const isQualified =
      node.kind === Kind.Joined && node.text === ":" && !hasMoreBreaks(node.from, node.items[0].to, 0);
    const next = node.kind === Kind.Unary ? node.items[0] : isQualified ? node.items[1] : node;
    const isFar = hasMoreBreaks(node.from, next.from, MOST_RISING_LINES);
    return this.takeThrough(isFar ? next.from : node.from, isFar ? -1 : 0);
  }

  private placeAll(nodes: readonly Syntax[]): void {
    for (let index = 0; index < nodes.length; index++) this.place(nodes[index]);
  }

  private placeWithin(node: Syntax): void {
    if (!this.hasThrough(node.to)) return;
    const { kind, head, guard, items } = node;
    if (kind === Kind.Binary) return this.placeInRun(node);
    if (kind === Kind.Block) return this.placeInSections(items);
    if (head && headTakesComments(kind)) this.place(head);
    else if (kind === Kind.Record && head?.kind === Kind.Joined) this.placeWithin(head);
    if (guard && kind !== Kind.Signature) this.place(guard);
    if (kind !== Kind.Segment) this.placeAll(isRecordPath(node) ? items.slice(0, 1) : items);
    if (guard && kind === Kind.Signature) this.place(guard);
    if (!encloses(node)) return;
    const rest = this.takeThrough(node.to);
    if (items.length > 0) lastOf(items).commentsAfter = rest;
    else node.commentsInside = rest;
  }

  private placeInRun(binary: Syntax): void {
    const operations = operationsOf(binary);
    this.place(operations[0].items[0]);
    for (let index = 0; index < operations.length; index++) this.place(operations[index].items[1]);
  }

  private placeInSections(sections: readonly Syntax[]): void {
    for (let index = 0; index < sections.length; index++) {
      const section = sections[index];
      // What stands above the `of` of a `case` or the `else` of a `maybe` moves below it.
      const yields = section.text === "case" || (section.text === "maybe" && sections.length > 1);
      if (yields) this.placeAll(section.items);
      else this.placeWithin(section);
    }
  }
}

/** Sets the comment fields throughout a form's tree, and returns the comments that are left to go above its stop. */
export function placeComments(tree: Syntax, comments: readonly Comment[]): Comment[] | undefined {
  if (comments.length === 0) return undefined;
  const placer = new Placer(comments);
  placer.place(tree);
  return placer.takeRest();
}
