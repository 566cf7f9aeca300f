import { Role, skipSpace, type Tag } from "@dotfmt/markup";
import { attributeNamed, type Element, type RawContent, readCodeLines, sigilOfBody } from "@dotfmt/markup/components";
import { type Context, SourceError } from "@dotfmt/plugin";
import { quotedLineBreaks } from "@dotfmt/plugin-elixir/expression";
import { findTags, respellTags } from "./eex.ts";
import { isExact } from "./elements.ts";

/** A line of a `script` or `style` element. */
export interface RawLine {
  readonly text: string;
  /** It starts inside a string, so its indentation is part of that string. */
  readonly isLiteral: boolean;
}

const TAB_WIDTH = 2;
const BLANK_LINE: RawLine = { text: "", isLiteral: false };

const isBlank = ({ text, isLiteral }: RawLine): boolean => !isLiteral && skipSpace(text, 0) === text.length;
const languageOf = (element: Element): "script" | "style" => (element.name === "style" ? "style" : "script");

/** The sigil of the language that the element declares. */
function sigilOf(element: Element): string | undefined {
  const declared = attributeNamed(element.attributes, "lang") ?? attributeNamed(element.attributes, "type");
  const value = declared?.code ? /^\s*"([\w/+-]*)"\s*$/.exec(declared.code.text)?.[1] : (declared?.literal ?? "");
  return value === undefined ? undefined : sigilOfBody(languageOf(element), value);
}

/** The sigil under which the element's content goes to another plugin, if it does. */
export function embeddedSigil(
  element: Element,
  raw: RawContent,
  context: Pick<Context, "canEmbed">,
): string | undefined {
  const sigil = raw.tags.length === 0 ? sigilOf(element) : undefined;
  return sigil !== undefined && context.canEmbed(sigil) ? sigil : undefined;
}

function spansLinesInQuotes(tag: Tag): boolean {
  try {
    return tag.role !== Role.Comment && quotedLineBreaks(tag.code).size > 0;
  } catch (error) {
    if (error instanceof SourceError) return true;
    throw error;
  }
}

/** The lines of `text`, without blank ones around them. */
export function linesOf(element: Element, text: string, tags: readonly Tag[]): RawLine[] {
  const hasStrings = sigilOf(element) !== undefined;
  const lines: RawLine[] = [];
  let next = 0;
  let inLiteralTag: boolean | undefined;
  for (const { start, end, within } of readCodeLines(`${text}\n`, 0, text.length + 1, tags, languageOf(element))) {
    for (; next < tags.length && tags[next].end <= start; next++) inLiteralTag = undefined;
    const inTag = next < tags.length && tags[next].start < start;
    const isLiteral = inTag ? (inLiteralTag ??= spansLinesInQuotes(tags[next])) : hasStrings && within === "literal";
    const line = { text: text.slice(start, end), isLiteral };
    if (!isBlank(line)) lines.push(line);
    else if (lines.length > 0) lines.push(BLANK_LINE);
  }
  while (lines.at(-1) === BLANK_LINE) lines.pop();
  return lines;
}

/** Where a string seems to run on to the end tag, there is no telling which lines may move. */
export function staysAsTyped(element: Element, lines: readonly RawLine[]): boolean {
  const last = lines.at(-1);
  return last !== undefined && (isExact(element) || (last.isLiteral && last.text === ""));
}

export const withSingleBlanks = (lines: readonly RawLine[]): RawLine[] =>
  lines.filter((line, index) => line !== BLANK_LINE || lines[index - 1] !== BLANK_LINE);

export function typedLinesOf(source: string, element: Element, raw: RawContent): RawLine[] {
  const text = respellTags(source, raw, raw.tags);
  return linesOf(element, text, raw.tags.length > 0 ? findTags(text) : []);
}

/** The least indentation among the lines that are not blank. */
export function sharedIndentation(lines: readonly RawLine[]): number {
  let least = Infinity;
  for (const { text } of lines) {
    const end = skipSpace(text, 0);
    let columns = 0;
    for (let at = 0; at < end; at++) columns += text[at] === "\t" ? TAB_WIDTH : 1;
    if (end < text.length) least = Math.min(least, columns);
  }
  return least;
}

/** Takes `columns` of indentation off the lines that can move. */
export function dedent(
  lines: readonly RawLine[],
  columns: number = sharedIndentation(lines.filter((line) => !line.isLiteral)),
): RawLine[] {
  return lines.map((line) => {
    if (line.isLiteral) return line;
    let at = 0;
    for (let left = columns; left > 0 && at < line.text.length; at++) left -= line.text[at] === "\t" ? TAB_WIDTH : 1;
    return { text: line.text.slice(at), isLiteral: false };
  });
}

/** What another plugin gets, and what the check compares. */
export const regionText = (lines: readonly RawLine[]): string =>
  dedent(lines)
    .map((line) => `${line.text}\n`)
    .join("");
