import { type CodeBody } from "../code/bodies.ts";
import { readCodeLines } from "../code/code-lines.ts";
import { Keeps, type Tag } from "../dialect.ts";
import type { Document } from "../parse/document.ts";
import type { Token } from "../parse/token.ts";
import { indentationOf, skipSpaceBack } from "../whitespace.ts";
import { CodePrinter } from "./code-printer.ts";
import type { Indenter } from "./indenter.ts";
import { spellInPlace, type TallTags } from "./tall-tags.ts";

/** Brackets do not tell how the elements in these nest. */
const WITH_MARKUP = new Set(["jsx", "tsx"]);

const keepsLines = (source: string, { opens }: Tag): boolean =>
  opens.some(
    ({ keeps, open, close }) => keeps === Keeps.Everything && source.slice(open.end, close?.start).includes("\n"),
  );

/** Whether each line is known for sure either to be free or to be part of a tag or of a string in backticks. */
function isUnderstood(source: string, { tags }: Token, { sigil, lines }: CodeBody): boolean {
  if (WITH_MARKUP.has(sigil) || tags.some((tag) => keepsLines(source, tag))) return false;
  const isSure = lines.every(({ within, inTag, inBackticks }) => within !== "literal" || inTag || inBackticks);
  return isSure && !lines[lines.length - 1].inBackticks;
}

/** The space after a backslash keeps it from escaping the line break. */
function trimEnd(line: string): string {
  const end = skipSpaceBack(line, line.length);
  return line[end - 1] === "\\" ? line : line.slice(0, end);
}

/**
 * For a script or a style sheet that no plugin formats: a function that gives its lines, indented from a column by their
 * brackets and blocks. Undefined where it is not understood well enough.
 */
export function indentTypedBody(
  document: Document,
  token: Token,
  body: CodeBody,
  tallTags: TallTags,
  indenter: Indenter,
): ((base: number) => string[]) | undefined {
  const { source } = document;
  const { start, end, tags } = token;
  if (!isUnderstood(source, token, body)) return undefined;
  const spelled = new Map(tags.map((tag) => [tag, spellInPlace(document, tag)]));
  const textOf = (tag: Tag): string => spelled.get(tag) ?? "";
  const isRespelled = tags.some((tag) => textOf(tag).length !== tag.end - tag.start);
  const lines = isRespelled
    ? readCodeLines(source, start, end, tags, body.language, (tag) => textOf(tag).length)
    : body.lines;
  const printer = new CodePrinter(source, lines, tags, body.language, indenter);
  if (!printer.isBalanced) return undefined;

  const printTag = (tag: Tag, before: string): string => {
    const text = textOf(tag);
    if (tag.isLiteral || !text.includes("\n")) return text;
    const indent = indenter.columnsOf(indentationOf(before));
    return tallTags.layOut(tag, text).place({ column: indenter.columnsOf(before), indent });
  };
  return (base) => {
    const printed = printer
      .print(base, printTag)
      .map((line, at) => (printer.lines[at + 1]?.within === "literal" ? line : trimEnd(line)));
    return printed.slice(printed.findIndex(Boolean), printed.findLastIndex(Boolean) + 1);
  };
}
