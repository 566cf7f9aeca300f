import type { CodeLanguage, CodeLine } from "../code/code-lines.ts";
import { indentCode } from "../code/indent-code.ts";
import type { MaskedLine } from "../code/masked-code.ts";
import { reachOf } from "../code/tag-lines.ts";
import type { Tag } from "../dialect.ts";
import { directiveIn, directiveOfTag } from "../ignore-comments.ts";
import { skipSpace } from "../whitespace.ts";
import type { Indenter } from "./indenter.ts";

/** Gives the text of a tag that follows `before` on its line. */
export type TagPrinter = (tag: Tag, before: string) => string;

const COMMENT_LINE = /^\s*(?:\/\/|\/\*)(.*?)(?:\*\/)?$/;

/** For each line, whether an `fmt:off` before it is still in force. */
function findLinesOff(source: string, lines: readonly CodeLine[], tags: readonly Tag[]): boolean[] {
  let isOff = false;
  let nextTag = 0;
  return lines.map(({ start, end, code }) => {
    const wasOff = isOff;
    const directives = [
      code === "" && end - start < 200
        ? directiveIn(COMMENT_LINE.exec(source.slice(start, end))?.[1] ?? "", 1)
        : undefined,
    ];
    for (; nextTag < tags.length && tags[nextTag].start <= end; nextTag++)
      directives.push(directiveOfTag(tags[nextTag]));
    for (const directive of directives) if (directive === "off" || directive === "on") isOff = directive === "off";
    return wasOff && isOff;
  });
}

/** A tag that spans lines counts as part of its first. */
function joinAtTags(lines: readonly CodeLine[]): CodeLine[] {
  const joined: CodeLine[] = [];
  for (const line of lines) {
    const first = line.inTag ? joined.pop() : undefined;
    joined.push(
      first ? { ...first, end: line.end, code: first.code + line.code, tags: [...first.tags, ...line.tags] } : line,
    );
  }
  return joined;
}

const toMasked = ({ code, tags, within }: CodeLine): MaskedLine => ({ code, tags, isGlued: within !== "code" });

/** JavaScript or CSS that may hold template tags, with the indentation that its brackets and blocks ask for. */
export class CodePrinter {
  readonly lines: readonly CodeLine[];
  readonly isBalanced: boolean;
  private readonly source: string;
  private readonly tags: readonly Tag[];
  private readonly indenter: Indenter;
  private readonly columns: readonly number[];

  constructor(
    source: string,
    lines: readonly CodeLine[],
    tags: readonly Tag[],
    language: CodeLanguage,
    indenter: Indenter,
  ) {
    this.source = source;
    this.lines = joinAtTags(lines);
    this.tags = tags;
    this.indenter = indenter;
    const frame = { width: indenter.width, margin: 0, reach: reachOf(indenter) };
    const indented = indentCode(this.lines.map(toMasked), language, frame);
    this.columns = indented.columns;
    this.isBalanced = indented.isBalanced;
  }

  /** The lines, indented from `base`. Nothing else changes, but for what `printTag` makes of the tags. */
  print(base: number, printTag?: TagPrinter): string[] {
    const { source, lines, tags, indenter } = this;
    const isOff = findLinesOff(source, lines, tags);
    let nextTag = 0;
    // The lines of a block comment move as far as the line that it starts on.
    let distance = 0;
    let column = base;
    return lines.map(({ start, end, within }, index) => {
      const isFixed = within === "literal" || isOff[index];
      let at = isFixed ? start : skipSpace(source, start, end);
      if (at === end && !isFixed) return source[end - 1] === "\r" && end > start ? "\r" : "";
      const typed = indenter.columnsOf(source.slice(start, at));
      if (within === "code") column = base + this.columns[index];
      if (within === "code" || isFixed) distance = isFixed ? 0 : column - typed;
      const isStarred = within === "comment" && source[at] === "*";
      let line = isFixed ? "" : indenter.to(isStarred ? column + 1 : Math.max(0, typed + distance));
      let above = "";
      for (; nextTag < tags.length && tags[nextTag].start < end; nextTag++) {
        if (!printTag || isOff[index]) continue;
        line += source.slice(at, tags[nextTag].start);
        const tag = printTag(tags[nextTag], line);
        const lastLine = tag.lastIndexOf("\n") + 1;
        if (lastLine > 0) above += line + tag.slice(0, lastLine);
        line = lastLine > 0 ? tag.slice(lastLine) : line + tag;
        at = tags[nextTag].end;
      }
      return above + line + source.slice(at, end);
    });
  }
}

/** Indents JavaScript or CSS that may hold template tags, from `base`. Nothing but leading whitespace changes. */
export const reindentCode = (
  source: string,
  lines: readonly CodeLine[],
  tags: readonly Tag[],
  language: CodeLanguage,
  base: number,
  indenter: Indenter,
): string[] => new CodePrinter(source, lines, tags, language, indenter).print(base);
