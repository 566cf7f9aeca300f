import { type Context, type Layout, type OptionSpec, SourceError } from "@dotfmt/plugin";
import { settle } from "@dotfmt/text";
import { format, type FormatConfig } from "oxfmt";
import { STYLE_OPTIONS } from "./style-options.ts";

export type Style = FormatConfig;

// The most that oxfmt takes.
const MOST_LINE_LENGTH = 320;
const MOST_INDENT_WIDTH = 24;

const MOST_PASSES = 6;

function indexOfByte(text: string, byte: number): number {
  return Buffer.from(text).toString("utf8", 0, byte).length;
}

/** oxfmt reads each key anew on every call, so those at their default are left out. */
function withoutDefaults(style: Style): Style {
  const specs: Readonly<Record<string, OptionSpec | undefined>> = STYLE_OPTIONS;
  return Object.fromEntries(Object.entries(style).filter(([key, value]) => specs[key] && specs[key].default !== value));
}

type Spacing = Omit<Layout, "endOfLine">;

let last: { readonly style: Style; readonly layout: Spacing; readonly config: FormatConfig } | undefined;

function configFor(style: Style, { lineLength, indentWidth, useTabs }: Spacing): FormatConfig {
  const known = last?.layout;
  const isSameLayout =
    known?.lineLength === lineLength && known.indentWidth === indentWidth && known.useTabs === useTabs;
  if (last?.style === style && isSameLayout) return last.config;
  const config: FormatConfig = {
    ...withoutDefaults(style),
    printWidth: Math.min(Math.max(lineLength, 1), MOST_LINE_LENGTH),
    tabWidth: Math.min(indentWidth, MOST_INDENT_WIDTH),
    useTabs,
    embeddedLanguageFormatting: "off",
    sortPackageJson: false,
  };
  last = { style, layout: { lineLength, indentWidth, useTabs }, config };
  return config;
}

async function formatOnce(fileName: string, text: string, config: FormatConfig): Promise<string> {
  const { code, errors } = await format(fileName, text, config);
  if (errors.length === 0) return code;
  const [{ message, labels }] = errors;
  throw new SourceError(message.replace(/^Syntax error: /, ""), indexOfByte(text, labels[0]?.start ?? 0));
}

/**
 * Formats a text as the language that `fileName` suggests, leaving all embedded code as it is.
 * The text, or the one it was made from, must be known not to nest too deeply: see `assertShallow`.
 */
export function runOxfmt(fileName: string, text: string, context: Context, style: Style): Promise<string> {
  const config = configFor(style, context);
  return settle(text, (input) => formatOnce(fileName, input, config), { mostPasses: MOST_PASSES });
}

/** One pass over a component, whose template holds code that only oxfmt can lay out in its place. */
export function printWithEmbedded(
  fileName: string,
  text: string,
  context: Context,
  style: Style,
  settings: Style,
): Promise<string> {
  return formatOnce(fileName, text, { ...configFor(style, context), ...settings, embeddedLanguageFormatting: "auto" });
}

/** A region ends in a newline only if it came with one, since its outer plugin may splice it into a line. */
export function endLike(source: string, output: string, context: Context): string {
  return context.sigil !== undefined && !source.endsWith("\n") && output.endsWith("\n") ? output.slice(0, -1) : output;
}
