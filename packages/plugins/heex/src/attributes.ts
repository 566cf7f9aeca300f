import { type Attribute, type Element, fitsInQuotes } from "@dotfmt/markup/components";
import { plainStringOf } from "@dotfmt/plugin-elixir/expression";

const LEADING = [":let", ":for", ":if"];

const isSpecial = ({ name }: Attribute): boolean => name.startsWith(":");

function rankOf({ name }: Attribute): number {
  const index = LEADING.indexOf(name);
  return index === -1 ? LEADING.length : index;
}

/** HEEx takes `:let`, `:for` and `:if` out wherever they stand, so they can go first. */
export const inOrder = (attributes: readonly Attribute[]): readonly Attribute[] =>
  attributes.length < 2 || !attributes.some(isSpecial)
    ? attributes
    : attributes.toSorted((left, right) => rankOf(left) - rankOf(right));

/** The value of `name="text"`, and of `name={"text"}` where that means the same. `:if` and its like need braces. */
export function literalOf({ name, literal, code }: Attribute, element: Element): string | undefined {
  if (code === undefined || name === "" || name.startsWith(":")) return literal;
  const text = plainStringOf(code);
  return text !== undefined && fitsInQuotes(text, element) ? text : undefined;
}
