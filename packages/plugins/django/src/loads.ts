import { directiveOfTag, Role, skipSpace, Tag } from "@dotfmt/markup";
import { splitArguments } from "./arguments.ts";
import { has, Note } from "./notes.ts";

/** What a `load` tag names: libraries, or tags of the one library `from`. */
export interface Load {
  readonly names: readonly string[];
  readonly from: string | undefined;
}

/** Undefined for a malformed tag, which stays as it is. */
export function readLoad(code: string): Load | undefined {
  const words = splitArguments(code)?.slice(1) ?? [];
  const from = words.length >= 3 && words.at(-2) === "from" ? words.at(-1) : undefined;
  const names = from === undefined ? words : words.slice(0, -2);
  return names.length === 0 || names.includes("from") ? undefined : { names, from };
}

/** The words of a load tag. Of a library named twice, the later one decides which tags win. */
export function loadWords({ names, from }: Load, sorts: boolean): string[] {
  const distinct = [...new Set(names.toReversed())].toReversed();
  return ["load"].concat(sorts ? distinct.toSorted() : distinct, from === undefined ? [] : ["from", from]);
}

/**
 * Makes one tag of neighbouring loads. The whitespace between them goes, so that is done only where it cannot show:
 * after `extends`, or at the top of the file with other whitespace beside it.
 */
export function mergeLoads(source: string, tags: readonly Tag[]): readonly Tag[] {
  if (!tags.some((tag, index) => index > 0 && tag.name === "load" && tags[index - 1].name === "load")) return tags;
  const merged: Tag[] = [];
  let isAtTop = true;
  let isMuted = false;
  let isOff = false;
  let depth = 0;
  for (let index = 0; index < tags.length; index++) {
    const first = tags[index];
    const previous = merged.at(-1);
    isAtTop &&= skipSpace(source, previous?.end ?? 0) === first.start;
    const load = first.name === "load" && !isOff && !has(first, Note.Tall) ? readLoad(first.code) : undefined;
    const names = [...(load?.names ?? [])];
    const start = index;
    for (
      let end = index + 1;
      load && tags[end]?.name === "load" && skipSpace(source, tags[end - 1].end) === tags[end].start;
      end++
    ) {
      const next = readLoad(tags[end].code);
      const isSpacedAfter = skipSpace(source, tags[end].end) > tags[end].end;
      const losesNothing =
        tags[end - 1].end === tags[end].start || (isMuted && depth === 0) || (isAtTop && isSpacedAfter);
      if (!next || has(tags[end], Note.Tall) || next.from !== load.from) break;
      // Whitespace added after it would let a second run merge what this one may not.
      tags[end].holdsLine = isAtTop && !losesNothing;
      if (!losesNothing) break;
      names.push(...next.names);
      index = end;
    }
    merged.push(load && index > start ? mergedTag(first, tags[index], { names, from: load.from }) : first);

    const directive = directiveOfTag(first);
    if (directive === "off" || directive === "on") isOff = directive === "off";
    isAtTop &&= first.role !== Role.Prints && !first.isStructural;
    isMuted ||= first.mutes;
    depth += first.opens.length - first.closes.length;
  }
  return merged;
}

function mergedTag(first: Tag, last: Tag, load: Load): Tag {
  const tag = new Tag(first.start, last.end, "{%", ` ${loadWords(load, false).join(" ")} `, "%}");
  tag.name = "load";
  tag.role = Role.Silent;
  return tag;
}
