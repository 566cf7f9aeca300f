import {
  type Body,
  type Comment,
  firstGap,
  type Gap,
  isEmpty,
  lastGap,
  type Part,
  PartKind,
} from "@dotfmt/markup/components";

/** The HTML comment at an edge of a body, with or without text between it and the edge. */
function commentAt(edge: Part | undefined, neighbour: Part | undefined): Comment | undefined {
  const part = edge?.kind === PartKind.Text ? neighbour : edge;
  return part?.kind === PartKind.Comment ? part : undefined;
}

const firstComment = ({ parts }: Body): Comment | undefined => commentAt(parts.at(0), parts.at(1));
const lastComment = ({ parts }: Body): Comment | undefined => commentAt(parts.at(-1), parts.at(-2));

/** Of the whitespace around a comment, LiveView remembers only a blank line, and not even that if it holds code. */
const breaksLine = (gap: Gap, comment: Comment | undefined): boolean =>
  comment === undefined ? gap.lineFeeds > 0 : gap.lineFeeds > 1 && comment.tags.length === 0;

/** Whether the author broke the line at an edge of the body, which makes even an inline element a block. */
export function isBroken(body: Body): boolean {
  if (body.parts.length === 0) return false;
  return breaksLine(firstGap(body), firstComment(body)) || breaksLine(lastGap(body), lastComment(body));
}

/** The gaps at the edges of an inline element that LiveView's layout empties. */
export function droppedGaps(body: Body): Gap[] {
  if (isBroken(body)) return [];
  const dropped: Gap[] = [];
  if (body.parts.at(0)?.kind !== PartKind.Text || firstComment(body)) dropped.push(firstGap(body));
  if (body.parts.at(-1)?.kind !== PartKind.Text || lastComment(body)) dropped.push(lastGap(body));
  return dropped.filter((gap) => !isEmpty(gap));
}
