// Elixir for the plugins that hold it in their own syntax. Offsets, those of errors too, count from the given text.
import type { Context } from "@dotfmt/plugin";
import { migrationsFor } from "./migrations.ts";
import type { ElixirOptions } from "./options.ts";
import { renderMigrated } from "./render.ts";
import { isValid, type Snippet } from "./snippet.ts";
import { parse } from "./syntax/parse-statements.ts";

export { classStringsIn } from "./class-strings.ts";
export type { ElixirOptions } from "./options.ts";
export {
  documentOf,
  isListOfSeveral,
  isTrue,
  isValid,
  plainStringOf,
  programOf,
  quotedLineBreaks,
  readFragment,
  type Snippet,
  structureOfSnippet,
  syntaxErrorAt,
  textOf,
} from "./snippet.ts";
export { structureOf } from "./structure.ts";
export { changed, type Comment, type Expr, isKeywordList, Kind, plainTextOf, type Program } from "./syntax/ast.ts";
/** Parses any number of expressions, and throws a `SourceError`. The top of the tree is the result's `body`. */
export { parse as parseElixir } from "./syntax/parse-statements.ts";

export type ElixirSettings = Partial<ElixirOptions>;

export const NO_SETTINGS: ElixirSettings = {};

/** The project's Elixir options, whether or not its config lists the plugin. */
export function elixirOptionsOf(context: Pick<Context, "optionsOf">): ElixirSettings {
  return (context.optionsOf("elixir") ?? NO_SETTINGS) as ElixirSettings;
}

/** A template with its snippets, given in source order, migrated as under `--migrate`. */
export function migrateSnippets(source: string, snippets: Iterable<Snippet>, context: Context): string {
  const options = elixirOptionsOf(context);
  const migrations = migrationsFor(options, context.migrate);
  let text = "";
  let copied = 0;
  for (const snippet of snippets) {
    const migrated = isValid(snippet)
      ? renderMigrated(parse(snippet.text), migrations, options, context.lineLength)
      : undefined;
    if (migrated === undefined) continue;
    // Directly after a brace, Surface would read a comment as a block.
    text += source.slice(copied, snippet.offset) + (migrated.startsWith("#") ? " " : "") + migrated;
    copied = snippet.offset + snippet.text.length;
  }
  return text + source.slice(copied);
}
