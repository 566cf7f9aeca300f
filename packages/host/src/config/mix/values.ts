/** An Elixir term. Atoms and aliases are `Atom`, but for `true`, `false` and `nil`. */
export type Value = string | number | boolean | null | Atom | Pattern | Tuple | Dictionary | readonly Value[];

export interface Atom {
  readonly atom: string;
}

export interface Pattern {
  readonly regex: string;
}

export interface Tuple {
  readonly tuple: readonly Value[];
}

export interface Dictionary {
  readonly map: readonly Value[];
}

export const isList = (value: Value | undefined): value is readonly Value[] => Array.isArray(value);

export function atomName(value: Value | undefined): string | undefined {
  return typeof value === "object" && value !== null && "atom" in value ? value.atom : undefined;
}

/** The key and value of `{:key, value}`. */
export function asPair(value: Value): readonly [string, Value] | undefined {
  if (typeof value !== "object" || value === null || !("tuple" in value) || value.tuple.length !== 2) return undefined;
  const key = atomName(value.tuple[0]);
  return key === undefined ? undefined : [key, value.tuple[1]];
}

/** The first value under `key` in a keyword list or map. */
export function lookUp(keywords: Value | undefined, key: string): Value | undefined {
  const entries = isList(keywords)
    ? keywords
    : typeof keywords === "object" && keywords !== null && "map" in keywords
      ? keywords.map
      : [];
  return entries.map(asPair).find((pair) => pair?.[0] === key)?.[1];
}
