import { type CodeLanguage, type CodeLine } from "../code/code-lines.ts";
import { indentCode } from "../code/indent-code.ts";
import type { Tag } from "../dialect.ts";
import { directiveIn, directiveOfTag } from "../ignore-comments.ts";
import { indentationOf } from "../whitespace.ts";
import type { Indenter } from "./indenter.ts";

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

/** Indents JavaScript or CSS that may hold template tags, from `base`. Nothing but leading whitespace changes. */
export function reindentCode(
  source: string,
  lines: readonly CodeLine[],
  tags: readonly Tag[],
  language: CodeLanguage,
  base: number,
  indenter: Indenter,
): string[] {
  const columns = indentCode(lines, language, indenter.width);
  const isOff = findLinesOff(source, lines, tags);
  // The lines of a block comment move as far as the line that it starts on.
  let distance = 0;
  return lines.map(({ start, end, within }, index) => {
    const line = source.slice(start, end);
    const indentation = indentationOf(line);
    if (within === "literal" || isOff[index]) {
      distance = 0;
      return line;
    }
    if (indentation === line) return line.endsWith("\r") ? "\r" : "";
    const typed = indenter.columnsOf(indentation);
    if (within === "code") distance = base + columns[index] - typed;
    return indenter.to(Math.max(0, typed + distance)) + line.slice(indentation.length);
  });
}
