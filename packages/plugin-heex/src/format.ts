import { type Code, type Part, PartKind, partsWithin, remembering, settle } from "@dotfmt/markup/components";
import { type Context, type Node, print } from "@dotfmt/plugin";
import { migrateSnippets, programOf } from "@dotfmt/plugin-elixir/expression";
import { isExact } from "./elements.ts";
import type { HeexOptions } from "./options.ts";
import { parse } from "./parser.ts";
import { Printer } from "./print/printer.ts";
import { RawBodies } from "./print/raw-bodies.ts";
import { structureOf } from "./structure.ts";

const parseOnce = remembering(parse);

export async function format(source: string, context: Context<HeexOptions>): Promise<string> {
  if (context.modifiers === "noformat") return source;
  const rawBodies = new RawBodies(context);
  const pass = async (text: string): Promise<string> => {
    const template = parseOnce(text);
    if (template.body.parts.length === 0) return "";
    const printer = new Printer(template, context, rawBodies);
    let doc = printer.printTemplate();
    if (rawBodies.hasPending) {
      await rawBodies.embedPending();
      doc = printer.printTemplate();
    }
    return `${print(doc, { lineLength: context.lineLength, fit: "elixir" })}\n`;
  };
  return settle(source, pass, () => codesIn(source).forEach(programOf));
}

export function structure(source: string, context: Context<HeexOptions>): Node {
  return structureOf(parseOnce(source), context);
}

function codesOf(part: Part): Code[] {
  if (part.kind === PartKind.Expression) return [part.code];
  return part.kind === PartKind.Element
    ? part.attributes.flatMap(({ name, code }) => (code && name !== "" ? [code] : []))
    : [];
}

const codesIn = (source: string): Code[] =>
  [...partsWithin(parseOnce(source).body, (element) => !isExact(element))].flatMap(codesOf);

export function migrate(source: string, context: Context<HeexOptions>): string {
  if (context.modifiers === "noformat") return source;
  return migrateSnippets(source, codesIn(source), context);
}
