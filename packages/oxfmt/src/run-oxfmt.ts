import { type Context, SourceError } from "@dotfmt/plugin";
import { format, type FormatConfig } from "oxfmt";

export type Style = FormatConfig;

// The most that oxfmt takes.
const MOST_LINE_LENGTH = 320;
const MOST_INDENT_WIDTH = 24;

function indexOfByte(text: string, byte: number): number {
  return Buffer.from(text).toString("utf8", 0, byte).length;
}

/**
 * Formats a text as the language that `fileName` suggests, leaving all embedded code as it is.
 * The text, or the one it was made from, must be known not to nest too deeply: see `assertShallow`.
 */
export async function runOxfmt(fileName: string, text: string, context: Context, style: Style): Promise<string> {
  const { code, errors } = await format(fileName, text, {
    ...style,
    printWidth: Math.min(Math.max(context.lineLength, 1), MOST_LINE_LENGTH),
    tabWidth: Math.min(context.indentWidth, MOST_INDENT_WIDTH),
    useTabs: context.useTabs,
    embeddedLanguageFormatting: "off",
    sortPackageJson: false,
  });
  if (errors.length === 0) return code;
  const [{ message, labels }] = errors;
  throw new SourceError(message.replace(/^Syntax error: /, ""), indexOfByte(text, labels[0]?.start ?? 0));
}

/** A region ends in a newline only if it came with one, since its outer plugin may splice it into a line. */
export function endLike(source: string, output: string, context: Context): string {
  return context.sigil !== undefined && !source.endsWith("\n") && output.endsWith("\n") ? output.slice(0, -1) : output;
}
