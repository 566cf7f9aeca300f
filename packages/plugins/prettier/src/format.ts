import { join } from "node:path";
import { type Context, offsetAt, SourceError } from "@dotfmt/plugin";
import { findInstalled, loadPrettier } from "./installed.ts";

interface Options {
  readonly plugins: readonly string[];
  readonly config: Readonly<Record<string, unknown>>;
}

/** Prettier puts the place and a code frame into its message, where the host shows its own. */
function toSourceError(error: unknown, source: string): unknown {
  const { message, loc } = error as { message?: string; loc?: { start?: { line: number; column?: number } } };
  if (!message || !loc?.start) return error;
  const offset = offsetAt(source, { line: loc.start.line, column: loc.start.column ?? 1 });
  return new SourceError(message.split("\n", 1)[0].replace(/ \(\d+:\d+\)$/, ""), offset);
}

export async function formatWithPrettier(source: string, context: Context<Options>): Promise<string> {
  const { file, directory, sigil, options } = context;
  const prettier = await loadPrettier(directory);
  const { ignored } = await prettier.getFileInfo(file, {
    ignorePath: join(directory, ".prettierignore"),
    resolveConfig: false,
  });
  if (ignored) return source;

  const filepath = sigil === undefined ? file : `${file}.${sigil}`;
  const own = { ...(await prettier.resolveConfig(filepath)), ...options.config };
  // Prettier itself looks for plugins from the working folder, which may be any.
  const plugins = [...(own.plugins ?? []), ...options.plugins].map((plugin) =>
    typeof plugin === "string" ? findInstalled(plugin, directory) : plugin,
  );
  const layout = { printWidth: context.lineLength, tabWidth: context.indentWidth, useTabs: context.useTabs };
  try {
    const output = await prettier.format(source, { ...layout, ...own, plugins, filepath, endOfLine: "lf" });
    return sigil !== undefined && !source.endsWith("\n") ? output.replace(/\n$/, "") : output;
  } catch (error) {
    throw toSourceError(error, source);
  }
}
