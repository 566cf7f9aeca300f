import { type Attribute, type Code, countLineFeeds, type Element, quoteValue } from "@dotfmt/markup/components";
import { concat, type Doc, empty, forceBreak, group, groupBreak, join, nest, text } from "@dotfmt/plugin";
import { documentOf, type ElixirSettings, Kind, plainTextOf, programOf } from "@dotfmt/plugin-elixir/expression";
import { inOrder, literalOf } from "../attributes.ts";
import { CLOSE_BRACE, OPEN_BRACE, staysInBraces } from "./braces.ts";
import { bytes } from "./measured.ts";

const SPACE_OR_LINE = groupBreak(" ");
const NOTHING_OR_LINE = groupBreak("");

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
  const opening = bytes(`<${element.name}`);
  const closing = closesItself ? " />" : ">";
  const attributes = inOrder(element.attributes).map((attribute) => printAttribute(attribute, element, elixir));
  if (attributes.length === 0) return concat([opening, closing]);
  if (attributes.length === 1) return concat([opening, " ", attributes[0], closing]);

  const list = nest(join([empty, ...attributes], SPACE_OR_LINE), 2);
  const inside = concat([list, closesItself ? SPACE_OR_LINE : NOTHING_OR_LINE]);
  return concat([opening, group(isOneALine(source, element.attributes) ? forceBreak(inside) : inside), closing.trim()]);
}
