import type { Dispatcher } from "@dotfmt/core";

/** The plugins that would put parentheses around the calls that a missing Mix dependency exports. */
export const PLUGINS_WITH_ELIXIR: readonly string[] = ["elixir", "heex", "surface", "mix"];

/** Why a file cannot be formatted until its config's dependencies are installed, if it cannot. */
export function describeMissingDeps(
  file: string,
  { missingDeps, dispatcher }: { readonly missingDeps: readonly string[]; readonly dispatcher: Dispatcher },
): string | undefined {
  if (missingDeps.length === 0) return undefined;
  const members = dispatcher.chainForFile(file)?.members ?? [];
  if (!members.some(({ plugin }) => PLUGINS_WITH_ELIXIR.includes(plugin.name))) return undefined;
  const names = missingDeps.map((name) => `"${name}"`).join(", ");
  return (
    `cannot import ${names}: ${missingDeps.length === 1 ? "it is" : "they are"} not installed. Run mix deps.get\n` +
    "The import_deps of .formatter.exs say which calls go without parentheses. To do without them, pass --ignore-unknown-deps"
  );
}
