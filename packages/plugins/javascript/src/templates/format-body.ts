import type { Context } from "@dotfmt/plugin";
import { type Family, familyOf } from "./family.ts";
import { restoreForHtm } from "./htm.ts";
import { isBlank, mapInnerLines, marginOf, withoutMargin } from "./margin.ts";
import type { Template } from "./template.ts";
import { packTemplate } from "./trip.ts";

/** Formats a text as the template's language, in `lineLength` columns. */
export type Embed = (text: string, lineLength: number) => Promise<string | undefined>;

const LEAST_ROOM = 40;

const isSpace = (character: string): boolean => character === " " || character === "\n" || character === "\t";

/** A text's whitespace at its start, its content, and its whitespace at its end. */
function splitEdges(text: string): [string, string, string] {
  let start = 0;
  let end = text.length;
  while (isSpace(text.charAt(start))) start++;
  while (end > start && isSpace(text.charAt(end - 1))) end--;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

const widthOf = (indentation: string, { indentWidth }: Context): number =>
  indentation.replaceAll("\t", " ".repeat(indentWidth)).length;

/**
 * The lines of `content` whose indentation is part of a string, a comment or a `<pre>`. No plugin is asked to say
 * so: they are those that move along when the input is shifted. Undefined where that gives no clear answer.
 */
async function findExactLines(
  input: string,
  content: string,
  format: (text: string) => Promise<string | undefined>,
): Promise<boolean[] | undefined> {
  const result = await format(mapInnerLines(input, (line) => ` ${line}`));
  if (result === undefined) return undefined;
  const lines = content.split("\n");
  const shifted = splitEdges(result)[1].split("\n");
  if (shifted.length !== lines.length) return undefined;
  const moved = lines.map((line, index) => shifted[index] !== line);
  // Where all lines move, the plugin may just not care about indentation. Then only an open quote is a reason to stay.
  const isIndifferent = lines.every((line, index) => index === 0 || moved[index] || isBlank(line));
  return isIndifferent && !lines.some(mayOpenExactText) ? [] : moved;
}

const mayOpenExactText = (line: string): boolean =>
  /<|\/\*|\$\w*\$|"""/.test(line) || ['"', "'", "`"].some((quote) => line.split(quote).length % 2 === 0);

/** Whitespace at an edge is layout in styles and queries. Elsewhere it may show, so none is added or removed. */
function edgeFor(typed: string, lineBreak: string, family: Family, isBlock: boolean): string {
  if (family === "style" || family === "graphql") return isBlock ? lineBreak : "";
  return typed.includes("\n") || (typed !== "" && isBlock) ? lineBreak : typed;
}

/**
 * The raw texts of a formatted template that starts on a line indented by `indentation`.
 * Undefined for one that cannot make the trip.
 */
export async function formatBody(
  template: Template,
  indentation: string,
  context: Context,
  embed: Embed,
): Promise<readonly string[] | undefined> {
  const family = familyOf(template.sigil);
  // In markup a hole of several lines fits on none, so that the element around it breaks.
  const trip = packTemplate(template, (hole) => {
    const firstLine = hole.split("\n", 1)[0];
    return firstLine !== hole && family === "markup" ? Math.min(context.lineLength, 1000) : firstLine.length;
  });
  if (!trip) return undefined;

  const [leading, typed, trailing] = splitEdges(trip.text);
  const typedMargin = marginOf(trip.text);
  const hugs = leading === "" && family !== "style" && family !== "graphql";
  const ownMargin = hugs ? indentation : indentation + (context.useTabs ? "\t" : " ".repeat(context.indentWidth));
  const margin = family === "indented" ? typedMargin : ownMargin;
  const room = Math.max(context.lineLength - widthOf(margin, context), Math.min(LEAST_ROOM, context.lineLength));
  const input = withoutMargin(leading + typed, typedMargin) + (trailing.includes("\n") ? "\n" : trailing);
  const result = await embed(input, room);
  if (result === undefined) return undefined;

  const content = splitEdges(result)[1];
  const isBlock = content.includes("\n") || leading.includes("\n") || trailing.includes("\n");
  const layOut = (exact: readonly boolean[]): string =>
    (family === "indented" ? leading : edgeFor(leading, `\n${margin}`, family, isBlock)) +
    mapInnerLines(content, (line, index) => (exact[index] ? typedMargin : margin) + line) +
    edgeFor(trailing, `\n${indentation}`, family, isBlock);

  // A string in CSS goes on only after a backslash, and one in GraphQL loses its margin.
  const mayHoldExactLines =
    margin !== typedMargin && family !== "graphql" && typed.includes(family === "style" ? "\\\n" : "\n");
  const exact = mayHoldExactLines ? await findExactLines(input, content, (text) => embed(text, room)) : [];
  const laidOut = exact && trip.unpack(layOut(exact));
  const texts = laidOut && template.readings.mayBeHtm ? restoreForHtm(template.texts, laidOut) : laidOut;
  return texts && packTemplate({ ...template, texts })?.signature === trip.signature ? texts : undefined;
}
