import { type Attribute, type Element, isComponent } from "@dotfmt/markup/components";
import { Kind, plainTextOf, programOf } from "@dotfmt/plugin-elixir/expression";

const LEADING = [":let", ":for", ":if"];

function rankOf({ name }: Attribute): number {
  const index = LEADING.indexOf(name);
  return index === -1 ? LEADING.length : index;
}

/** HEEx takes `:let`, `:for` and `:if` out wherever they stand, so they can go first. */
export const inOrder = (attributes: readonly Attribute[]): readonly Attribute[] =>
  attributes.length < 2 ? attributes : attributes.toSorted((left, right) => rankOf(left) - rankOf(right));

const NEEDS_BRACES = /["\\]|<%/;
const CHARACTER_REFERENCE = /&(?:#|[a-z][a-z\d]*(?![a-z\d=]))/i;

/**
 * The value of `name="text"`, and of `name={"text"}` where that means the same. In quotes, a backslash starts no
 * escape, and an element's value is not escaped, so that `&amp;` would show as `&`.
 */
export function literalOf({ name, literal, code }: Attribute, element: Element): string | undefined {
  if (code === undefined || name === "" || !code.text.includes('"')) return literal;
  const { body, comments } = programOf(code);
  const text = body.kind === Kind.String && body.delimiter === '"' && comments.length === 0 ? plainTextOf(body) : undefined;
  if (text === undefined || NEEDS_BRACES.test(text) || name.startsWith(":")) return undefined;
  return !isComponent(element.name) && CHARACTER_REFERENCE.test(text) ? undefined : text;
}
