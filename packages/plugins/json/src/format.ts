import { endLike, runOxfmt, type Style } from "@dotfmt/oxfmt";
import type { Context } from "@dotfmt/plugin";
import { parseJson } from "./parse.ts";

interface Spelling {
  readonly offset: number;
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
    onLiteralValue(value, offset, length) {
      hasValue = true;
      if (typeof value === "number") numbers.push({ offset, text: source.slice(offset, offset + length) });
    },
  });
  return { numbers, hasValue };
}

function respell(text: string, numbers: readonly Spelling[], spell: (index: number) => string): string {
  let result = "";
  let end = 0;
  for (const [index, number] of numbers.entries()) {
    result += text.slice(end, number.offset) + spell(index);
    end = number.offset + number.text.length;
  }
  return result + text.slice(end);
}

export async function formatJson(source: string, context: Context<Style>): Promise<string> {
  const { numbers, hasValue } = survey(source);
  if (!hasValue) return source;
  const format = async (text: string): Promise<string> =>
    endLike(source, await runOxfmt(fileNameFor(context), text, context, context.options), context);
  if (!numbers.some(isRespelledByOxfmt)) return format(source);

  // To many readers 1.50 is not 1.5, so numbers travel as integers of the same width.
  const output = await format(respell(source, numbers, (index) => "1".repeat(numbers[index].text.length)));
  return respell(output, survey(output).numbers, (index) => numbers[index].text);
}
