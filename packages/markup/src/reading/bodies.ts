import { readCodeLines } from "../code/code-lines.ts";
import { type Block, Flow, Keeps, type Tag } from "../dialect.ts";
import { makeTags } from "../kit/pairing.ts";
import type { FoundTag } from "../kit/tags.ts";
import { type Lead, leadOf, standsAlone, type Stretch } from "./lead.ts";
import { isScriptLine, sourceWeightOf, SURE, VALUE } from "./lines.ts";
import { saysPreformatted } from "./styling.ts";

/** Why a body is not laid out as HTML. Unless it is exact, its lines may be indented, which HTML would bear too. */
export interface BodyFinding {
  readonly isExact: boolean;
  readonly evidence: string;
}

const CODE: BodyFinding = { isExact: false, evidence: "it reads as a script or a style sheet" };
const FIXED_CODE: BodyFinding = { isExact: true, evidence: "it reads as code whose lines may not move" };
const SOURCE: BodyFinding = { isExact: true, evidence: "it reads as a language in which indentation counts" };
const PROSE: BodyFinding = { isExact: true, evidence: "an unknown tag gets these lines, and they hold no markup" };
const PREFORMATTED: BodyFinding = { isExact: true, evidence: "its tag names a style that shows whitespace" };

/** Whether it reads as Markdown, YAML or the like. One weak sign is enough where no markup speaks against it. */
export function readsAsSource({ lines, meetsMarkup }: Lead): boolean {
  // Further on, a dash before a value is as likely to part the pieces of a title.
  let weight = Number(lines[0]?.startsWith(`- ${VALUE}`) ?? false);
  for (const line of lines) weight += sourceWeightOf(line);
  return weight >= (meetsMarkup ? SURE : 1);
}

const MARKUP_WITH_LINES = /\n[ \t]*<[a-z/]|<(?:pre|textarea|script|style)\b/i;

/** Whether indentation could reach into a string of this code, or into markup that it turns out to be. */
function hasFixedLines({ source, tags, firstTag, start, end }: Stretch): boolean {
  if (MARKUP_WITH_LINES.test(source.slice(start, end))) return true;
  let lastTag = firstTag;
  while (lastTag < tags.length && tags[lastTag].start < end) lastTag++;
  const inner = tags.slice(firstTag, lastTag);
  const lines = readCodeLines(source, start, end, inner, "script");
  // The later lines of a tag are the tag's own business.
  let next = 0;
  return lines.some((line) => {
    while (next < inner.length && inner[next].end < line.start) next++;
    return line.within === "literal" && !(next < inner.length && inner[next].start < line.start);
  });
}

const isProse = (line: string): boolean => /\p{L}/u.test(line);

/** Reads a body by what it starts with; undefined for HTML. `firstTag` is the index of the tag after the opening one. */
export function readBody(
  source: string,
  tags: readonly Tag[],
  firstTag: number,
  block: Block,
): BodyFinding | undefined {
  const { flow, keeps, open, close, isUnknown } = block;
  if (flow === Flow.Choice || keeps !== Keeps.Nothing || !close) return undefined;
  // A helper may write an element around its body.
  if (saysPreformatted(open.code)) return PREFORMATTED;
  const stretch = { source, tags, firstTag, start: open.end, end: close.start };
  const lead = leadOf(stretch);
  const { lines, meetsMarkup } = lead;
  if (lines.length === 0) return undefined;
  if (standsAlone(block) && lines.some((line) => sourceWeightOf(line) === SURE)) return SOURCE;
  if (lines.some(isScriptLine)) return isUnknown || hasFixedLines(stretch) ? FIXED_CODE : CODE;
  if (standsAlone(block) && readsAsSource(lead)) return SOURCE;
  return isUnknown && !meetsMarkup && lines.filter(isProse).length > 1 ? PROSE : undefined;
}

/** For a dialect that does not pair its tags: whether what stands between two of them may be laid out as HTML. */
export function readsAsHtml(source: string, found: readonly FoundTag[], first: number, last: number): boolean {
  const tags = makeTags(found.slice(first, last + 1), source.length);
  const lead = leadOf({ source, tags, firstTag: 1, start: found[first].end, end: found[last].start });
  return !saysPreformatted(found[first].code) && !lead.lines.some(isScriptLine) && !readsAsSource(lead);
}
