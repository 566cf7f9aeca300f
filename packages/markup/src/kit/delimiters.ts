import { SourceError } from "@dotfmt/plugin";
import type { FoundTag } from "./tags.ts";

/** One kind of tag, such as `{% … %}`. */
export interface Delimiters {
  readonly opener: string;
  readonly closer: string;
  /** Characters that join a delimiter when they stand just inside it, as the dash does in `{%-` and `-%}`. */
  readonly marks?: string;
  readonly role?: FoundTag["role"];
  /** Matches one string literal, for an engine in which a closer inside a string does not end the tag. */
  readonly strings?: RegExp;
  /** Whether the first word of the code is the tag's name. */
  readonly isNamed?: boolean;
  /** The names of tags after which all is text, up to the tag that is named `end` and the same. */
  readonly verbatim?: readonly string[];
}

const escaped = (text: string): string => text.replaceAll(/[^\w\s]/g, (char) => `\\${char}`);

function readTag(source: string, start: number, kind: Delimiters, closers: RegExp): FoundTag<never> {
  const { opener, closer, marks = "" } = kind;
  const isMark = (at: number): boolean => at < source.length && marks.includes(source[at]);
  const codeStart = start + opener.length + Number(isMark(start + opener.length));
  let isLiteral = false;
  closers.lastIndex = codeStart;
  let match = closers.exec(source);
  for (; match && match[0] !== closer; match = closers.exec(source)) {
    if (match[0] === "") throw new TypeError("a dialect's pattern for strings matches the empty text");
    isLiteral ||= match[0].includes("\n");
  }
  if (!match) throw new SourceError(`${opener} is never closed by ${closer}`, start);
  const codeEnd = match.index - Number(match.index > codeStart && isMark(match.index - 1));
  const code = source.slice(codeStart, codeEnd);
  return {
    start,
    end: closers.lastIndex,
    opener: source.slice(start, codeStart),
    code,
    closer: source.slice(codeEnd, closers.lastIndex),
    role: kind.role,
    name: kind.isNamed ? /^\s*(\w*)/.exec(code)?.[1] : undefined,
    isLiteral,
  };
}

function endOfVerbatim(source: string, tag: FoundTag, { opener, closer, marks = "" }: Delimiters): number {
  const mark = `[${escaped(marks)}]?`;
  const end = new RegExp(String.raw`${escaped(opener)}${mark}\s*end${tag.name}\s*${mark}${escaped(closer)}`, "g");
  end.lastIndex = tag.end;
  const match = end.exec(source);
  if (!match) throw new SourceError(`${opener} ${tag.name} ${closer} is never closed`, tag.start);
  return match.index;
}

/** Makes a function that finds tags by their delimiters. Of two openers that start at one place, the longer wins. */
export function tagFinder(kinds: readonly Delimiters[]): (source: string) => FoundTag<never>[] {
  const sorted = kinds.toSorted((a, b) => b.opener.length - a.opener.length);
  const openers = new RegExp(sorted.map(({ opener }) => escaped(opener)).join("|"), "g");
  const closers = sorted.map(
    ({ closer, strings }) => new RegExp(escaped(closer) + (strings ? `|${strings.source}` : ""), "gs"),
  );
  return (source) => {
    const tags: FoundTag<never>[] = [];
    openers.lastIndex = 0;
    for (let match = openers.exec(source); match; match = openers.exec(source)) {
      const [found] = match;
      const nth = sorted.findIndex(({ opener }) => opener === found);
      const kind = sorted[nth];
      const tag = readTag(source, match.index, kind, closers[nth]);
      tags.push(tag);
      openers.lastIndex = kind.verbatim?.includes(tag.name ?? "") ? endOfVerbatim(source, tag, kind) : tag.end;
    }
    return tags;
  };
}
