import { type Body, firstGap, type Gap, isEmpty, lastGap, type Part, PartKind } from "@dotfmt/markup/components";

const isAmongComments = (part: Part | undefined, neighbour: Part | undefined): boolean =>
  part?.kind === PartKind.Comment || (part?.kind === PartKind.Text && neighbour?.kind === PartKind.Comment);

// LiveView reads an HTML comment and the text beside it as one, and forgets the whitespace around them.
const startsWithComments = ({ parts }: Body): boolean => isAmongComments(parts.at(0), parts.at(1));
const endsWithComments = ({ parts }: Body): boolean => isAmongComments(parts.at(-1), parts.at(-2));

/** Whether the author broke the line at an edge of the body, which makes even an inline element a block. */
export function isBroken(body: Body): boolean {
  if (body.parts.length === 0) return false;
  return (
    (firstGap(body).lineFeeds > 0 && !startsWithComments(body)) ||
    (lastGap(body).lineFeeds > 0 && !endsWithComments(body))
  );
}

/** The gaps at the edges of an inline element that LiveView's layout empties. */
export function droppedGaps(body: Body): Gap[] {
  if (isBroken(body)) return [];
  const dropped: Gap[] = [];
  if (body.parts.at(0)?.kind !== PartKind.Text || startsWithComments(body)) dropped.push(firstGap(body));
  if (body.parts.at(-1)?.kind !== PartKind.Text || endsWithComments(body)) dropped.push(lastGap(body));
  return dropped.filter((gap) => !isEmpty(gap));
}
