import { type Attribute, type Code, countLineFeeds, type Element, quoteValue } from "@dotfmt/markup/components";
import { concat, type Doc, forceBreak, group, groupBreak, nest, text } from "@dotfmt/plugin";
import { documentOf, type ElixirSettings, Kind, plainTextOf, programOf } from "@dotfmt/plugin-elixir/expression";
import { inOrder, literalOf } from "../attributes.ts";
import { CLOSE_BRACE, OPEN_BRACE, staysInBraces } from "./braces.ts";
import { bytes } from "./measured.ts";

const SPACE_OR_LINE = groupBreak(" ");
const NOTHING_OR_LINE = groupBreak("");
const SPACE = text(" ");
const CLOSE_TAG = text(">");
const SLASH = text("/>");
const SPACE_AND_SLASH = text(" />");

function printBraces(code: Code, elixir: ElixirSettings): Doc {
  if (!staysInBraces(code)) return text(`{${code.text}}`);
  const { body, comments } = programOf(code);
  const { kind } = body;
  if (comments.length === 0) {
    const isInterpolated = kind === Kind.String && plainTextOf(body) === undefined;
    const staysAsTyped = isInterpolated || kind === Kind.Bitstring || (kind === Kind.Binary && body.text === "<>");
    if (staysAsTyped) return text(`{${code.text}}`);
  }
  const doc = documentOf(code, elixir);
  const isLiteral =
    kind === Kind.List || kind === Kind.String || (kind === Kind.Charlist && plainTextOf(body) !== undefined);
  const hugs = comments.length === 0 ? isLiteral : kind === Kind.Block && body.items.length === 0;
  if (hugs) return group(concat([OPEN_BRACE, doc, CLOSE_BRACE]));
  return group(concat([OPEN_BRACE, nest(concat([NOTHING_OR_LINE, doc]), 2), NOTHING_OR_LINE, CLOSE_BRACE]));
}

function printAttribute(attribute: Attribute, element: Element, elixir: ElixirSettings): Doc {
  const { name, code } = attribute;
  const literal = literalOf(attribute, element);
  if (literal !== undefined) return bytes(`${name}=${quoteValue(literal)}`);
  if (code === undefined) return bytes(name);
  return name === "" ? bytes(`{${code.text}}`) : concat([bytes(`${name}=`), printBraces(code, elixir)]);
}

const isOneALine = (source: string, attributes: readonly Attribute[]): boolean =>
  attributes.every(({ start }, index) => index === 0 || countLineFeeds(source, attributes[index - 1].start, start) > 0);

export function printStartTag(source: string, element: Element, elixir: ElixirSettings): Doc {
  const closesItself = element.body === undefined && element.raw === undefined;
  const closing = closesItself ? SPACE_AND_SLASH : CLOSE_TAG;
  const opening = bytes(`<${element.name}`);
  if (element.attributes.length === 0) return concat([opening, closing]);
  if (element.attributes.length === 1)
    return concat([opening, SPACE, printAttribute(element.attributes[0], element, elixir), closing]);

  const ordered = inOrder(element.attributes);
  const lines = [SPACE_OR_LINE, printAttribute(ordered[0], element, elixir)];
  for (let index = 1; index < ordered.length; index++)
    lines.push(SPACE_OR_LINE, printAttribute(ordered[index], element, elixir));
  const list = nest(concat(lines), 2);
  const inside = concat([list, closesItself ? SPACE_OR_LINE : NOTHING_OR_LINE]);
  return concat([
    opening,
    group(isOneALine(source, element.attributes) ? forceBreak(inside) : inside),
    closesItself ? SLASH : CLOSE_TAG,
  ]);
}
