import { endLike, runOxfmt, type Style } from "@dotfmt/oxfmt";
import type { Context } from "@dotfmt/plugin";
import { replaceSpans } from "@dotfmt/text";
import { parseJson } from "./parse.ts";

interface Spelling {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

// Package managers write these with one item a line, and oxfmt follows them when it sees the name.
const WRITTEN_BY_TOOLS = /(?:^|[\\/])(?:package|package-lock|composer)\.json$/;

const isRespelledByOxfmt = ({ text }: Spelling): boolean =>
  /e/i.test(text) || (text.includes(".") && text.endsWith("0"));

function fileNameFor({ file, extension, sigil }: Context): string {
  if (extension === ".jsonc" || sigil === "jsonc") return "file.jsonc";
  return sigil === undefined && WRITTEN_BY_TOOLS.test(file) ? "package.json" : "file.json";
}

function survey(source: string): { readonly numbers: readonly Spelling[]; readonly hasValue: boolean } {
  const numbers: Spelling[] = [];
  let hasValue = false;
  parseJson(source, {
    onBegin: () => void (hasValue = true),
    onLiteralValue(value, start, length) {
      const end = start + length;
      hasValue = true;
      if (typeof value === "number") numbers.push({ start, end, text: source.slice(start, end) });
    },
  });
  return { numbers, hasValue };
}

/** JSON's keys and strings have one spelling, whatever the options for JSON5 say. */
function styleOf(options: Style): Style {
  const { singleQuote, quoteProps, ...others } = options;
  return singleQuote || quoteProps !== "as-needed" ? others : options;
}

export async function formatJson(source: string, context: Context<Style>): Promise<string> {
  const { numbers, hasValue } = survey(source);
  if (!hasValue) return source;
  const format = async (text: string): Promise<string> =>
    endLike(source, await runOxfmt(fileNameFor(context), text, context, styleOf(context.options)), context);
  if (!numbers.some(isRespelledByOxfmt)) return format(source);

  // To many readers 1.50 is not 1.5, so numbers travel as integers of the same width.
  const output = await format(replaceSpans(source, numbers, ({ text }) => "1".repeat(text.length)));
  return replaceSpans(output, survey(output).numbers, (_, index) => numbers[index].text);
}
