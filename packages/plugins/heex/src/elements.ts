import { type Attribute, attributeNamed, type Element } from "@dotfmt/markup/components";
import { words } from "@dotfmt/text";
import type { HeexOptions } from "./options.ts";

/** As HEEx has them, which is not quite as HTML does: `embed`, `track` and `wbr` have to be closed. */
export const VOID_ELEMENTS: ReadonlySet<string> = words(
  "area base br col command hr img input keygen link meta param source",
);

const INLINE_ELEMENTS: ReadonlySet<string> = words(
  "a abbr acronym audio b bdi bdo big br button canvas cite code data datalist del dfn em embed i iframe img input " +
    "ins kbd label map mark meter noscript object output picture progress q ruby s samp select slot small span " +
    "strong sub sup svg template textarea time tt u var video wbr",
);

export type InlineTest = (name: string) => boolean;

function compile(regex: string): RegExp {
  try {
    return new RegExp(regex);
  } catch (cause) {
    throw new Error(`options.heex.inlineMatcher: ${JSON.stringify(regex)} is not a regular expression`, { cause });
  }
}

const tests = new WeakMap<HeexOptions["inlineMatcher"], InlineTest>();

/** Tells the names of inline elements and components from those of blocks. */
export function inlineTestFor({ inlineMatcher }: HeexOptions): InlineTest {
  let test = tests.get(inlineMatcher);
  if (test === undefined) {
    const matchers = inlineMatcher.map((matcher) => (typeof matcher === "string" ? matcher : compile(matcher.regex)));
    test = (name) =>
      INLINE_ELEMENTS.has(name) ||
      matchers.some((matcher) => (typeof matcher === "string" ? name.includes(matcher) : matcher.test(name)));
    tests.set(inlineMatcher, test);
  }
  return test;
}

export const turnsBracesOff = (attributes: readonly Attribute[]): boolean =>
  attributeNamed(attributes, "phx-no-curly-interpolation") !== undefined;

function keepsContent({ name, literal, code }: Attribute): boolean {
  return (
    name === "phx-no-format" || (name === "contenteditable" && literal !== "false" && code?.text.trim() !== '"false"')
  );
}

/** Whether LiveView's formatter leaves the element's content as typed, which also changes its place among its siblings. */
export const isKept = ({ name, attributes }: Element): boolean =>
  name === "pre" || name === "textarea" || attributes.some(keepsContent);

/** Whether every byte of an element's content counts. */
export const isExact = (element: Element): boolean => element.showsWhitespace || isKept(element);
