import {
  type ClassSyntax,
  PartKind,
  partsWithin,
  withAlphabeticalClasses,
  withSortedClasses,
} from "@dotfmt/markup/components";
import type { Context, Node } from "@dotfmt/plugin";
import { classStringsIn, migrateSnippets } from "@dotfmt/plugin-elixir/expression";
import { settle } from "@dotfmt/text";
import { withBrackets } from "./code.ts";
import { parse } from "./parser.ts";
import { Printer } from "./printer.ts";
import { structureOf } from "./structure.ts";

const CLASS_SYNTAX: ClassSyntax = { parse, enters: () => true, textsIn: (code) => classStringsIn(withBrackets(code)) };

export async function format(source: string, context: Context): Promise<string> {
  const sorted = await withSortedClasses(source, context, CLASS_SYNTAX);
  return settle(sorted, async (text) => new Printer(text, context).printTemplate(parse(text).body));
}

export const structure = (source: string, context: Context): Node =>
  structureOf(parse(withAlphabeticalClasses(source, context, CLASS_SYNTAX)));

export function migrate(source: string, context: Context): string {
  const codes = [...partsWithin(parse(source).body)].flatMap((part) =>
    part.kind === PartKind.Expression ? [part.code] : [],
  );
  return migrateSnippets(source, codes, context);
}
