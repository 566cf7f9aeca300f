import type { Context, Node } from "@dotfmt/plugin";
import type { TailwindOptions } from "./options.ts";
import { sorterFor } from "./sorter.ts";

const CLASS = /[^ \t\r\n]+/g;

const classesIn = (source: string): string[] => source.match(CLASS) ?? [];

/** The classes change places, and the whitespace between them stays where it is. */
export async function format(source: string, context: Context<TailwindOptions>): Promise<string> {
  const sorter = await sorterFor(context);
  if (!sorter) return source;
  const [sorted] = sorter.sortClassLists([classesIn(source)]);
  let next = 0;
  return source.replace(CLASS, () => sorted[next++]);
}

export const structure = (source: string): Node => ({ type: "classes", value: classesIn(source).sort().join(" ") });
