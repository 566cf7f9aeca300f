import { runOxfmt, type Style } from "@dotfmt/oxfmt";
import type { Context } from "@dotfmt/plugin";
import { settle } from "@dotfmt/text";
import { readersOf, type Options } from "../readers.ts";
import { findTags } from "../tags/find-tags.ts";
import { isPlain, sameAs } from "./compare.ts";
import { keepCommonMark } from "./keep-commonmark.ts";
import { keepReadings } from "./keep-readings.ts";
import { GLUE, type Mask, mask } from "./mask.ts";

const MOST_PASSES = 6;

type Printing = Context<Style & Options>;

/**
 * What to try where oxfmt's layout does not hold: lists nested by four spaces for MkDocs, wrapping that leaves each
 * tag inside its line, and no wrapping.
 */
async function otherLayouts(masked: Mask, context: Printing): Promise<string[]> {
  const { options } = context;
  const { text } = masked;
  const spacings = readersOf(context).mkdocs ? [context, { ...context, indentWidth: 4 }] : [context];
  const layOut = (input: string, style: Style, ways: readonly Printing[]): Promise<string[]> =>
    Promise.all(ways.map((spacing) => runOxfmt("file.md", input, spacing, style)));
  const layouts = await layOut(text, options, spacings.slice(1));
  if (options.proseWrap === "preserve") return layouts;

  const glued = options.proseWrap === "always" ? masked.glued() : text;
  if (glued !== text)
    for (const layout of await layOut(glued, options, spacings)) layouts.push(layout.replaceAll(GLUE, " "));
  return [...layouts, ...(await layOut(text, { ...options, proseWrap: "preserve" }, spacings))];
}

/** Keeps as much of oxfmt's `output` for the `first` mask of the source as means the same to every reader of the page. */
export function keepMeaning(source: string, first: Mask, output: string, context: Printing): Promise<string> {
  const readers = readersOf(context);
  let isWhole = false;
  // An edit that was turned down may hold in the next pass, once its neighbours are made.
  const pass = async (text: string): Promise<string> => {
    if (isWhole) return text;
    const masked = text === source ? first : mask(text, findTags(text));
    const printed = text === source ? output : await runOxfmt("file.md", masked.text, context, context.options);
    const layout = keepCommonMark(masked.text, printed);
    const whole = masked.restore(layout);
    isWhole = (isPlain(text, readers) && isPlain(whole, readers)) || sameAs(text, readers)(whole);
    if (isWhole) return whole;
    const others = (await otherLayouts(masked, context)).map((other) => keepCommonMark(masked.text, other));
    return keepReadings(masked, [layout, ...others], readers);
  };
  return settle(source, pass, { mostPasses: MOST_PASSES });
}
