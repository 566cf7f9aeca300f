import { Char } from "@dotfmt/text";
import { type Block, Flow, Keeps, Role, type Tag } from "../dialect.ts";
import { skipSpace } from "../whitespace.ts";
import { plainLine, VALUE } from "./lines.ts";

/** A stretch of a template. `firstTag` is the index of the first tag that is not before it. */
export interface Stretch {
  readonly source: string;
  readonly tags: readonly Tag[];
  readonly firstTag: number;
  readonly start: number;
  readonly end: number;
}

/** What a stretch prints before its first markup. A layout never changes these lines. */
export interface Lead {
  readonly lines: readonly string[];
  readonly meetsMarkup: boolean;
}

const MARKUP = /<(?:[a-z/!]|$)/i;
const ONLY_MARKUP: Lead = { lines: [], meetsMarkup: true };
const MOST_LINES = 40;
const MOST_TAGS = 200;

/** Such a body may be printed elsewhere, or changed on its way, so it is read by itself. */
export const standsAlone = ({ flow, keeps }: Block): boolean =>
  keeps !== Keeps.Nothing || (flow !== Flow.Choice && flow !== Flow.Loop);

export function leadOf({ source, tags, firstTag, start, end }: Stretch): Lead {
  const first = skipSpace(source, start, end);
  const isTag = firstTag < tags.length && tags[firstTag].start === first;
  if (!isTag && source.charCodeAt(first) === Char.Less) return ONLY_MARKUP;

  let printed = "";
  let meetsMarkup = false;
  for (let index = firstTag, at = first, passed = 0; at < end && passed < MOST_TAGS;) {
    const tag = index < tags.length && tags[index].start < end ? tags[index] : undefined;
    const text = source.slice(at, tag?.start ?? end);
    const markupAt = text.search(MARKUP);
    meetsMarkup = markupAt !== -1;
    printed += meetsMarkup ? text.slice(0, markupAt) : text;
    if (meetsMarkup || !tag) break;
    printed += tag.role === Role.Prints ? VALUE : "\n";
    // Tags that print nothing are not counted, since formatting may merge some.
    if (tag.role === Role.Prints || tag.isStructural) passed++;
    at = (tag.opens.find(standsAlone)?.close ?? tag).end;
    while (index < tags.length && tags[index].start < at) index++;
  }
  const lines = printed.match(/\S[^\n]*/g) ?? [];
  return { lines: lines.slice(0, MOST_LINES).map(plainLine), meetsMarkup };
}
