import { endLike, type Meaning, printWithEmbedded, type ProvedLanguage, type Style } from "@dotfmt/oxfmt";
import { type Context, SourceError } from "@dotfmt/plugin";
import { replaceSpans, settle } from "@dotfmt/text";
import { type Body, formatBody } from "./bodies.ts";
import { disguise } from "./disguise.ts";
import { type Styles, stylesIn } from "./display.ts";
import { indentationAt, mendingEdits } from "./mend.ts";

/** One parse of a component. */
export interface Component {
  readonly bodies: readonly Body[];
  /** In order, each `s` of a `<script` or `<style` that starts no element, and each `"` inside a quoted attribute. */
  readonly decoys?: readonly number[];
  /** What the printer has to be told about this text. */
  readonly settings?: Style;
  meaning(styles: Styles): Meaning;
}

interface Options {
  readonly bracketSameLine: boolean;
  readonly indentScriptAndStyle: boolean;
  readonly singleAttributePerLine: boolean;
}

interface Framework<Own> {
  readonly fileName: string;
  /** Whether the printer adds whitespace just inside the tags of any element that it breaks, inline ones too. */
  readonly addsInnerSpace?: boolean;
  /** Parses anew on each call, and refuses a text that nests too deeply for the printer. */
  parse(source: string, options: Own): Promise<Component>;
}

const isFilled = (source: string, { start, end }: Body): boolean => source.slice(start, end).trim() !== "";

const stylesOf = (source: string, { bodies }: Component): Styles =>
  stylesIn(bodies.filter(({ tag }) => tag === "style").map(({ start, end }) => source.slice(start, end)));

/** A plugin's `format` and `structure`. oxfmt lays out the template, and each body goes to its own plugin. */
export function componentLanguage<Own extends Options>(framework: Framework<Own>): ProvedLanguage<Own> {
  const { fileName, addsInnerSpace, parse } = framework;

  /** One pass of the printer, with all that it changed of the meaning put back. */
  async function layOut(text: string, settings: Style, styles: Styles, context: Context<Own>): Promise<string> {
    const { bracketSameLine, singleAttributePerLine } = context.options;
    const style = { ...(context.optionsOf("javascript") as Style), bracketSameLine, singleAttributePerLine };
    const printed = endLike(text, await printWithEmbedded(fileName, text, context, style, settings), context);
    if (printed === text) return text;
    const read = async (source: string): Promise<Meaning> => (await parse(source, context.options)).meaning(styles);
    const before = await read(text);
    const edits = mendingEdits(text, before, printed, await read(printed));
    if (edits?.length === 0) return printed;
    const mended = edits && replaceSpans(printed, edits, (edit) => edit.text);
    if (mended === undefined || mendingEdits(text, before, mended, await read(mended))?.length !== 0)
      throw new SourceError("it would change the meaning", 0);
    // A gap that is closed again makes its line too long. Told to add no whitespace, the printer breaks inside the tags.
    const isOverlong = addsInnerSpace && !settings.htmlWhitespaceSensitivity && edits?.some((edit) => !edit.text);
    return isOverlong ? layOut(mended, { ...settings, htmlWhitespaceSensitivity: "strict" }, styles, context) : mended;
  }

  async function formatTemplate(source: string, typed: Component, context: Context<Own>): Promise<string> {
    const { text, reveal } = disguise(source, typed.bodies, typed.decoys);
    const styles = stylesOf(source, typed);
    try {
      const template = await settle(text, (input) => layOut(input, typed.settings ?? {}, styles, context), {
        ifUnsettled() {
          throw new SourceError("its layout does not settle", 0);
        },
        onLaterMistake(error) {
          throw error;
        },
      });
      return reveal(template);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      context.warn(`oxfmt cannot format this, so the template is left as typed: ${error.message.split("\n")[0]}`);
      return reveal(text);
    }
  }

  return {
    async format(source, context) {
      const typed = await parse(source, context.options);
      const template = await formatTemplate(source, typed, context);
      const places = (await parse(template, context.options)).bodies;
      const texts: string[] = [];
      for (const [index, body] of typed.bodies.entries()) {
        const margin = indentationAt(template, places[index].tagStart);
        const { indentScriptAndStyle } = context.options;
        texts.push(
          isFilled(source, body)
            ? await formatBody(source, body, margin, indentScriptAndStyle, context)
            : template.slice(places[index].start, places[index].end),
        );
      }
      return replaceSpans(template, places, (_, index) => texts[index]);
    },

    async structure(source, { options }) {
      const component = await parse(source, options);
      return component.meaning(stylesOf(source, component));
    },
  };
}
