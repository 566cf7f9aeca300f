import { PartKind, partsWithin } from "@dotfmt/markup/components";
import type { Context, Node } from "@dotfmt/plugin";
import { migrateSnippets } from "@dotfmt/plugin-elixir/expression";
import { settle } from "@dotfmt/text";
import { parse } from "./parser.ts";
import { Printer } from "./printer.ts";
import { structureOf } from "./structure.ts";

export function format(source: string, context: Context): Promise<string> {
  return settle(source, async (text) => new Printer(text, context).printTemplate(parse(text).body));
}

export const structure = (source: string): Node => structureOf(parse(source));

export function migrate(source: string, context: Context): string {
  const codes = [...partsWithin(parse(source).body)].flatMap((part) =>
    part.kind === PartKind.Expression ? [part.code] : [],
  );
  return migrateSnippets(source, codes, context);
}
