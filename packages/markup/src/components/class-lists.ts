import type { Context } from "@dotfmt/plugin";
import { replaceSpans } from "@dotfmt/text";
import { CLASS_LIST, type ClassText, inAlphabeticalOrder, sortClasses } from "../attributes/class-runs.ts";
import { type Attribute, type Code, type Element, PartKind, partsWithin, type Template } from "./tree.ts";

/** What a language with components has to say for its class lists to be sorted. */
export interface ClassSyntax {
  parse(source: string): Template;
  /** Whether the content of an element may change. */
  enters(element: Element): boolean;
  /** The strings of classes in `class={…}`, in source order. */
  textsIn(code: Code): readonly ClassText[];
}

function textsOf({ name, literal, code, end }: Attribute, syntax: ClassSyntax): readonly ClassText[] {
  if (name !== "class") return [];
  if (literal === undefined) return code ? syntax.textsIn(code) : [];
  return [{ text: literal, offset: end - 1 - literal.length, followsCode: false, precedesCode: false }];
}

function classTextsIn(source: string, context: Context, syntax: ClassSyntax): ClassText[] {
  if (!context.canEmbed(CLASS_LIST) || !source.includes("class")) return [];
  return [...partsWithin(syntax.parse(source).body, syntax.enters)]
    .flatMap((part) => (part.kind === PartKind.Element ? part.attributes : []))
    .flatMap((attribute) => textsOf(attribute, syntax));
}

function withTexts(source: string, typed: readonly ClassText[], texts: readonly string[]): string {
  const spans = typed.map(({ text, offset }) => ({ start: offset, end: offset + text.length }));
  return replaceSpans(source, spans, (_, index) => texts[index]);
}

/** The template with its classes sorted, where a plugin does that. Nothing else in it changes its place. */
export async function withSortedClasses(source: string, context: Context, syntax: ClassSyntax): Promise<string> {
  const typed = classTextsIn(source, context, syntax);
  return withTexts(source, typed, await Promise.all(typed.map((text) => sortClasses(text, context))));
}

/** For the guard: the same template for every order that `withSortedClasses` could give. */
export function withAlphabeticalClasses(source: string, context: Context, syntax: ClassSyntax): string {
  const typed = classTextsIn(source, context, syntax);
  return withTexts(source, typed, typed.map(inAlphabeticalOrder));
}
