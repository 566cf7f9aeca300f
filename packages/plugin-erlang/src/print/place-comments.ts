import type { Comment } from "../syntax/scanner.ts";
import type { Edge } from "../syntax/tokens.ts";
import { Kind, lastOf, operationsOf, type Syntax } from "../syntax/tree.ts";
import { hasMoreBreaks } from "./line-breaks.ts";

const MOST_RISING_LINES = 6;

/** `Value#name` or `#name.field`, whose names take no comments. */
const isRecordPath = (node: Syntax): boolean => node.kind === Kind.Joined && (node.text === "" || node.text === ".");

/** Whether the node has no place for a comment inside it. */
function isSolid(node: Syntax): boolean {
  if (node.kind === Kind.Segment && node.head) return isSolid(node.head);
  return isRecordPath(node) ? isSolid(node.items[0]) : node.kind <= Kind.Word || node.kind === Kind.Prefixed;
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

  private placeEnclosed(node: Syntax): void {
    this.placeAll(node.items);
    const rest = this.takeThrough(node.to);
    if (node.items.length > 0) lastOf(node.items).commentsAfter = rest;
    else node.commentsInside = rest;
  }

  placeWithin(node: Syntax): void {
    if (!this.hasThrough(node.to)) return;
    switch (node.kind) {
      case Kind.Binary: {
        const operations = operationsOf(node);
        this.place(operations[0].items[0]);
        for (const operation of operations) this.place(operation.items[1]);
        return;
      }
      case Kind.Block:
        for (const section of node.items) {
          // What stands above the `of` of a `case` or the `else` of a `maybe` moves below it.
          const yields = section.text === "case" || (section.text === "maybe" && node.items.length > 1);
          if (yields) this.placeAll(section.items);
          else this.placeWithin(section);
        }
        return;
      case Kind.Joined:
        return this.placeAll(isRecordPath(node) ? node.items.slice(0, 1) : node.items);
      case Kind.Record:
        if (node.head?.kind === Kind.Joined) this.placeWithin(node.head);
        return this.placeEnclosed(node);
      case Kind.Segment:
        if (node.head) this.place(node.head);
        return;
      case Kind.Clause:
      case Kind.Guarded:
        if (node.head) this.place(node.head);
        if (node.guard) this.place(node.guard);
        return this.placeAll(node.items);
      case Kind.Signature:
      case Kind.FunType:
        if (node.head) this.place(node.head);
        this.placeAll(node.items);
        if (node.guard) this.place(node.guard);
        return;
      case Kind.Attribute:
        return node.text === "(" ? this.placeEnclosed(node) : this.placeAll(node.items);
      case Kind.MacroCall:
        return this.placeEnclosed(node);
      case Kind.Tuple:
      case Kind.List:
      case Kind.Bits:
      case Kind.Map:
      case Kind.Call:
      case Kind.Arguments:
      case Kind.Comprehension:
      case Kind.Fun:
      case Kind.Body:
      case Kind.Clauses:
      case Kind.Timeout:
        if (node.head) this.place(node.head);
        return this.placeEnclosed(node);
      default:
        return this.placeAll(node.items);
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
