import { skipSpace } from "@dotfmt/markup";
import type { Element, RawContent } from "@dotfmt/markup/components";
import { concat, type Context, type Doc, hardLine, nest, type Region, text } from "@dotfmt/plugin";
import {
  dedent,
  embeddedSigil,
  linesOf,
  type RawLine,
  regionText,
  sharedIndentation,
  withSingleBlanks,
} from "../raw-body.ts";

export const LINE_AT_MARGIN = nest(hardLine, "margin");

const keyOf = (region: Region): string => `${region.sigil} ${region.lineLength} ${region.text}`;

/** Prints the content of `script` and `style` elements. Those that another plugin takes are collected first. */
export class RawBodies {
  private readonly context: Context;
  private readonly pending = new Map<string, Region>();
  private readonly results = new Map<string, string | undefined>();

  constructor(context: Context) {
    this.context = context;
  }

  /** Each line with the line break before it. `indent` is the column at which they will stand. */
  print(source: string, element: Element, raw: RawContent, typed: readonly RawLine[], indent: number): Doc {
    const embedded = this.resultFor(source, element, raw, typed, indent);
    // LiveView moves the lines of strings along with the rest, so it leaves a body alone once all are far enough in.
    const staysPut = sharedIndentation(typed) === indent;
    const lines =
      embedded === undefined
        ? dedent(withSingleBlanks(typed), staysPut ? indent : undefined)
        : linesOf(element, embedded, []);
    return concat(lines.flatMap((line) => [line.isLiteral ? LINE_AT_MARGIN : hardLine, text(line.text)]));
  }

  get hasPending(): boolean {
    return this.pending.size > 0;
  }

  /** Formats the regions that `print` has met. */
  async embedPending(): Promise<void> {
    const regions = [...this.pending];
    this.pending.clear();
    const results = await Promise.all(regions.map(([, region]) => this.context.embed(region)));
    for (const [index, [key, region]] of regions.entries()) {
      const result = results[index];
      this.results.set(key, result);
      if (result !== undefined) this.results.set(keyOf({ ...region, text: result }), result);
    }
  }

  private resultFor(
    source: string,
    element: Element,
    raw: RawContent,
    typed: readonly RawLine[],
    indent: number,
  ): string | undefined {
    const sigil = typed.length > 0 ? embeddedSigil(element, raw, this.context) : undefined;
    if (sigil === undefined) return undefined;
    const lineLength = Math.max(this.context.lineLength - indent, this.context.lineLength >> 1, 1);
    const region = { sigil, text: regionText(typed), offset: skipSpace(source, raw.start), lineLength };
    // The next pass finds the body with single blank lines, and must not warn of its faults again.
    const key = keyOf({ ...region, text: regionText(withSingleBlanks(typed)) });
    if (!this.results.has(key)) this.pending.set(key, region);
    return this.results.get(key);
  }
}
