import {
  type Block,
  type Body,
  type Element,
  firstGap,
  type Gap,
  isComponent,
  isEmpty,
  lastGap,
  type Part,
  PartKind,
} from "@dotfmt/markup/components";
import { droppedGaps } from "./edges.ts";
import { type InlineTest, isExact } from "./elements.ts";
import { isClause } from "./parser.ts";

/** The gaps where LiveView's layout could change the page, and so does not have its way. */
export interface Spacing {
  /** Empty, and between two things that a reader sees run together. */
  readonly glued: ReadonlySet<Gap>;
  /** Spaces at the inner edge of an inline element, without which two things would run together. */
  readonly needed: ReadonlySet<Gap>;
}

type Links = Map<Gap, Gap[]>;

const STARTS_LOOP = /^for\b/;
const STARTS_SECTION = /^(?:else|end|rescue|catch|after)\b/;

function addLink(links: Links, from: Gap, to: Gap): void {
  const known = links.get(from);
  if (known) known.push(to);
  else links.set(from, [to]);
}

function flood(starts: readonly Gap[], links: Links, passes: (gap: Gap) => boolean): Set<Gap> {
  const reached = new Set(starts.filter(passes));
  for (const gap of reached) for (const next of links.get(gap) ?? []) if (passes(next)) reached.add(next);
  return reached;
}

const prints = (part: Part): boolean =>
  part.kind === PartKind.Text || (part.kind === PartKind.Expression && part.opener !== "<%");

/**
 * The gaps as a graph. Two are linked where nothing visible stands between them on some path through the branches:
 * a comment, an inline element's tag or a block's. The tag of a block element links nothing.
 */
class GapGraph {
  readonly touching: Gap[] = [];
  readonly droppable = new Set<Gap>();
  private readonly afterContent: Gap[] = [];
  private readonly beforeContent: Gap[] = [];
  private readonly onward: Links = new Map();
  private readonly back: Links = new Map();
  private readonly isInline: InlineTest;

  constructor(isInline: InlineTest) {
    this.isInline = isInline;
  }

  mayEndEmpty(gap: Gap): boolean {
    return isEmpty(gap) || this.droppable.has(gap);
  }

  /** The gaps on every way from one content to the next that has only gaps which pass. */
  between(passes: (gap: Gap) => boolean): Gap[] {
    const leadingOn = flood(this.beforeContent, this.back, passes);
    return [...flood(this.afterContent, this.onward, passes)].filter((gap) => leadingOn.has(gap));
  }

  addBody({ parts, gaps }: Body): void {
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      const before = gaps[index];
      const after = gaps[index + 1];
      if (index > 0 && isEmpty(before) && this.touch(parts[index - 1], part)) this.touching.push(before);
      if (part.kind === PartKind.Element) this.addElement(part, before, after);
      else if (part.kind === PartKind.Block) this.addBlock(part, before, after);
      else if (prints(part)) this.addContent(before, after);
      else this.link(before, after);
    }
  }

  /** A component may render inline content, and an empty inline element may be drawn as an icon. */
  private touch(left: Part, right: Part): boolean {
    const mayShow = (part: Part, other: Part): boolean =>
      part.kind === PartKind.Element
        ? this.isInline(part.name) || (isComponent(part.name) && prints(other))
        : prints(part);
    return mayShow(left, right) && mayShow(right, left);
  }

  private addContent(before: Gap, after: Gap): void {
    if (this.mayEndEmpty(before)) this.beforeContent.push(before);
    if (this.mayEndEmpty(after)) this.afterContent.push(after);
  }

  private link(from: Gap, to: Gap): void {
    if (!this.mayEndEmpty(from) || !this.mayEndEmpty(to)) return;
    addLink(this.onward, from, to);
    addLink(this.back, to, from);
  }

  private addElement(element: Element, before: Gap, after: Gap): void {
    const body = isExact(element) ? undefined : element.body;
    if (this.isInline(element.name) && element.name !== "br") {
      if (!body) return this.addContent(before, after);
      for (const gap of droppedGaps(body)) this.droppable.add(gap);
      this.link(before, firstGap(body));
      this.link(lastGap(body), after);
    }
    if (body) this.addBody(body);
  }

  private addBlock({ branches }: Block, before: Gap, after: Gap): void {
    const [first, second] = branches;
    // Nothing is printed between `case … do` and its first clause.
    const startsWithClause =
      second !== undefined && !isClause(first.head) && !STARTS_SECTION.test(second.head.code.text);
    for (const { body } of branches) {
      this.addBody(body);
      if (startsWithClause && body === first.body) continue;
      this.link(before, firstGap(body));
      this.link(lastGap(body), after);
    }
    if (second === undefined) this.link(before, after);
    if (STARTS_LOOP.test(first.head.code.text)) this.link(lastGap(first.body), firstGap(first.body));
  }
}

export function spacingOf(body: Body, isInline: InlineTest): Spacing {
  const graph = new GapGraph(isInline);
  graph.addBody(body);
  const { droppable } = graph;
  const atRisk = droppable.size === 0 ? [] : graph.between((gap) => graph.mayEndEmpty(gap));
  return {
    glued: new Set([...graph.touching, ...graph.between(isEmpty)]),
    needed: new Set(atRisk.filter((gap) => droppable.has(gap))),
  };
}
