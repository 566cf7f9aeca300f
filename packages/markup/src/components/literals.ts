import { type Element, isComponent } from "./tree.ts";

const NEEDS_BRACES = /["\\]|<%/;
const CHARACTER_REFERENCE = /&(?:#|[a-z][a-z\d]*(?![a-z\d=]))/i;

/**
 * Whether `name="text"` means the same as `name={"text"}`. In quotes, a backslash starts no escape, and an HTML
 * element's value is not escaped, so that `&amp;` would show as `&`.
 */
export function fitsInQuotes(text: string, element: Element): boolean {
  return !NEEDS_BRACES.test(text) && (isComponent(element.name) || !CHARACTER_REFERENCE.test(text));
}

/** In double quotes, unless the value has one. */
export const quoteValue = (value: string): string => (value.includes('"') ? `'${value}'` : `"${value}"`);
