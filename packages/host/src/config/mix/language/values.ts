/** An Elixir term. Atoms and aliases are `Atom`, but for `true`, `false` and `nil`. */
export type Value = string | number | boolean | null | Atom | Pattern | Tuple | Dictionary | Closure | readonly Value[];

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

export interface Closure {
  apply(values: readonly Value[]): Value;
}

export const isTrue = (value: Value): boolean => value !== null && value !== false;

/** A text that is the same for equal values. */
export const keyOf = (value: Value): string => JSON.stringify(value);

/** The items of a list or tuple, or the pairs of a map. */
export function partsOf(value: Value | undefined): readonly Value[] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  return isList(value) ? value : "tuple" in value ? value.tuple : "map" in value ? value.map : undefined;
}

export const isTuple = (value: Value): value is Tuple =>
  typeof value === "object" && value !== null && "tuple" in value;

export const isList = (value: Value | undefined): value is readonly Value[] => Array.isArray(value);

export function atomName(value: Value | undefined): string | undefined {
  return typeof value === "object" && value !== null && "atom" in value ? value.atom : undefined;
}

/** The key and value of `{:key, value}`. */
export function asPair(value: Value): readonly [string, Value] | undefined {
  if (!isTuple(value) || value.tuple.length !== 2) return undefined;
  const key = atomName(value.tuple[0]);
  return key === undefined ? undefined : [key, value.tuple[1]];
}

/** The first value under `key` in a keyword list or map. */
export function lookUp(keywords: Value | undefined, key: string): Value | undefined {
  return partsOf(keywords)
    ?.map(asPair)
    .find((pair) => pair?.[0] === key)?.[1];
}
