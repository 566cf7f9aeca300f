// Elixir for the plugins that hold it in their own syntax. Offsets, those of errors too, count from the given text.
import type { Context, Doc } from "@dotfmt/plugin";
import { migrationsFor } from "./migrations.ts";
import type { ElixirOptions } from "./options.ts";
import { printProgram } from "./print/expression.ts";
import { render, renderMigrated } from "./render.ts";
import type { Program } from "./syntax/ast.ts";

export type { ElixirOptions } from "./options.ts";
export { programOf, quotedLineBreaks, readFragment, type Snippet, structureOfSnippet } from "./snippet.ts";
export { structureOf } from "./structure.ts";
export { type Comment, Expr, isKeywordList, Kind, plainTextOf, type Program } from "./syntax/ast.ts";
/** Parses any number of expressions, and throws a `SourceError`. The top of the tree is the result's `body`. */
export { parse as parseElixir } from "./syntax/parse-statements.ts";

export type ElixirSettings = Partial<ElixirOptions>;

/** The project's Elixir options, whether or not its config lists the plugin. */
export function elixirOptionsOf(context: Pick<Context, "optionsOf">): ElixirSettings {
  return (context.optionsOf("elixir") ?? {}) as ElixirSettings;
}

/** The document that `Code.quoted_to_algebra` gives, to be printed with the `elixir` fit rule. */
export function documentOf(program: Program, options: ElixirSettings): Doc {
  return printProgram(program, options);
}

/** The text that one call of `Code.format_string!` gives: no final newline, and no second pass. */
export function textOf(program: Program, options: ElixirSettings, lineLength: number): string {
  return render(program, options, lineLength);
}

/** The text after the migrations that the options ask for (with `all`, as under `--migrate`); undefined if none applies. */
export function migratedTextOf(program: Program, options: ElixirSettings, all: boolean, lineLength: number): string | undefined {
  return renderMigrated(program, migrationsFor(options, all), options, lineLength);
}
