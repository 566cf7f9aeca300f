import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { SourceError } from "@dotfmt/plugin";
import { type Expr, Kind, parseElixir, plainTextOf } from "@dotfmt/plugin-elixir/expression";
import { upwardFrom } from "../../files/paths.ts";

export function* walk(expr: Expr): Generator<Expr> {
  yield expr;
  if (expr.head) yield* walk(expr.head);
  for (const item of expr.items) yield* walk(item);
}

/** The literal strings under a key anywhere in `expr`. That finds the one in `path: Path.expand("../a", __DIR__)` too. */
function stringsUnder(expr: Expr, key: string): string[] {
  const values = [...walk(expr)]
    .filter(({ kind, items }) => kind === Kind.Pair && items[0].text === key)
    .map(({ items }) => items[1]);
  return values.flatMap((value) =>
    [...walk(value)].flatMap((inner) => (inner.kind === Kind.String ? (plainTextOf(inner) ?? []) : [])),
  );
}

/** The places that a `mix.exs` gives for a dependency, relative to its folder. */
function declaredPlaces(manifest: string, name: string): string[] {
  const source = existsSync(manifest) ? readFileSync(manifest, "utf8").replace(/^\ufeff/, "") : "";
  if (!/\b(?:path|deps_path|apps_path|in_umbrella):/.test(source)) return [];
  try {
    const { body } = parseElixir(source);
    const declarations = [...walk(body)].filter(
      ({ kind, items }) => kind === Kind.Tuple && items[0]?.kind === Kind.Atom && items[0].text === name,
    );
    const isSibling = declarations.some((declaration) =>
      [...walk(declaration)].some(({ text }) => text === "in_umbrella"),
    );
    return [
      ...declarations.flatMap((declaration) => stringsUnder(declaration, "path")),
      ...(isSibling ? [join("..", name)] : []),
      ...[...stringsUnder(body, "deps_path"), ...stringsUnder(body, "apps_path")].map((folder) => join(folder, name)),
    ];
  } catch (error) {
    // Formatting that file reports its syntax error.
    if (error instanceof SourceError) return [];
    throw error;
  }
}

/** Where Mix may keep a dependency of the project at or above `directory`, likeliest first. */
export function* placesOfMixDependency(name: string, directory: string): Generator<string> {
  const shared = process.env.MIX_DEPS_PATH;
  for (const folder of upwardFrom(directory)) {
    const places = [
      ...declaredPlaces(join(folder, "mix.exs"), name),
      ...(shared ? [join(shared, name)] : []),
      join("deps", name),
      join("apps", name),
    ];
    for (const place of places) yield resolve(folder, place);
  }
}
