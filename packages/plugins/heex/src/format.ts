import {
  type ClassSyntax,
  type Code,
  type Part,
  PartKind,
  partsWithin,
  withAlphabeticalClasses,
  withSortedClasses,
} from "@dotfmt/markup/components";
import { type Context, type Node, print } from "@dotfmt/plugin";
import { classStringsIn, migrateSnippets, programOf } from "@dotfmt/plugin-elixir/expression";
import { settle } from "@dotfmt/text";
import { isExact } from "./elements.ts";
import { bracesOf } from "./live-view/reading.ts";
import { Braces } from "./live-view/versions.ts";
import type { HeexOptions } from "./options.ts";
import { parse } from "./parser.ts";
import { Printer } from "./print/printer.ts";
import { RawBodies } from "./print/raw-bodies.ts";
import { structureOf } from "./structure.ts";

export { explain } from "./live-view/reading.ts";

const classSyntax = (braces: Braces): ClassSyntax => ({
  parse: (source) => parse(source, braces),
  enters: (element) => !isExact(element),
  textsIn: classStringsIn,
});

export async function format(source: string, context: Context<HeexOptions>): Promise<string> {
  if (context.modifiers === "noformat") return source;
  const braces = bracesOf(context);
  const rawBodies = new RawBodies(context);
  const pass = async (text: string): Promise<string> => {
    const template = parse(text, braces);
    if (template.body.parts.length === 0) return "";
    const printer = new Printer(template, context, braces, rawBodies);
    let doc = printer.printTemplate();
    if (rawBodies.hasPending) {
      await rawBodies.embedPending();
      doc = printer.printTemplate();
    }
    return `${print(doc, { lineLength: context.lineLength, fit: "elixir" })}\n`;
  };
  const sorted = await withSortedClasses(source, context, classSyntax(braces));
  // A later pass may meet a mistake that the first had no cause to read. It is thrown at its place in the source.
  return settle(sorted, pass, { onLaterMistake: () => codesIn(source, braces).forEach(programOf) });
}

export function structure(source: string, context: Context<HeexOptions>): Node {
  const braces = bracesOf(context);
  return structureOf(parse(withAlphabeticalClasses(source, context, classSyntax(braces)), braces), context, braces);
}

function codesOf(part: Part, braces: Braces): Code[] {
  if (part.kind === PartKind.Expression) return part.opener === "{" && braces !== Braces.Code ? [] : [part.code];
  return part.kind === PartKind.Element
    ? part.attributes.flatMap(({ name, code }) => (code && name !== "" ? [code] : []))
    : [];
}

const codesIn = (source: string, braces: Braces): Code[] =>
  [...partsWithin(parse(source, braces).body, (element) => !isExact(element))].flatMap((part) => codesOf(part, braces));

export function migrate(source: string, context: Context<HeexOptions>): string {
  if (context.modifiers === "noformat") return source;
  return migrateSnippets(source, codesIn(source, bracesOf(context)), context);
}
