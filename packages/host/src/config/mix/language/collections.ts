import type { Budget } from "./budget.ts";
import { asAtom, asClosure, asItems, asList, asNumber, asText, asTuple, compare, toText } from "./conversions.ts";
import { asPair, isList, isTrue, keyOf, lookUp, type Value } from "./values.ts";

/** Functions by their name and arity, such as `Enum.map/2`. */
export type Functions = Readonly<Record<string, (...values: Value[]) => Value>>;

/** A closure as a callback that takes an item and ignores its index. */
function callback(fn: Value): (item: Value) => Value {
  const closure = asClosure(fn);
  return (item) => closure.apply([item]);
}

function subtract(list: Value, removed: Value): Value[] {
  const counts = new Map<string, number>();
  for (const item of asList(removed).map(keyOf)) counts.set(item, (counts.get(item) ?? 0) + 1);
  return asList(list).filter((value) => {
    const item = keyOf(value);
    const count = counts.get(item) ?? 0;
    counts.set(item, count - 1);
    return count <= 0;
  });
}

export const unique = (items: readonly Value[]): Value[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

const flatten = (value: Value): readonly Value[] => (isList(value) ? value.flatMap(flatten) : [value]);

const select = (items: Value, fn: Value, wanted: boolean): Value[] =>
  asItems(items).filter((item) => isTrue(callback(fn)(item)) === wanted);

const has = (items: Value, item: Value): boolean => asItems(items).map(keyOf).includes(keyOf(item));

function pick(keywords: Value, keys: readonly Value[], wanted: boolean): Value[] {
  const names = new Set<string | undefined>(keys.map(asAtom));
  return asList(keywords).filter((pair) => names.has(asPair(pair)?.[0]) === wanted);
}

function get(keywords: Value, key: Value, fallback: Value = null): Value {
  const found = lookUp(keywords, asAtom(key));
  return found === undefined ? fallback : found;
}

const keysOf = (keywords: Value): Value[] => asItems(keywords).map((pair) => asTuple(pair)[0]);

/** The functions and operators on lists, tuples and keyword lists. */
export function collectionFunctions(budget: Budget): Functions {
  function join(items: readonly Value[], joiner: Value = ""): string {
    budget.spendOnText(items.length * asText(joiner).length);
    return items.map(toText).join(asText(joiner));
  }

  function range(first: number, last: number): Value[] {
    const length = Math.abs(last - first) + 1;
    budget.spend(length);
    return Array.from({ length }, (_item, index) => first + (last < first ? -index : index));
  }

  const concat = (left: Value, right: Value): Value[] => [...asItems(left), ...asItems(right)];
  return {
    "Kernel.++/2": (left, right) => [...asList(left), ...asList(right)],
    "Kernel.--/2": subtract,
    "Kernel.../2": (first, last) => range(asNumber(first), asNumber(last)),
    "Kernel.in/2": (item, items) => has(items, item),
    "Kernel.elem/2": (tuple, index) => asTuple(tuple)[asNumber(index)] ?? null,
    "Kernel.length/1": (list) => asList(list).length,
    "Access.get/2": get,
    "Enum.all?/2": (items, fn) => select(items, fn, false).length === 0,
    "Enum.any?/2": (items, fn) => select(items, fn, true).length > 0,
    "Enum.at/2": (items, index) => asItems(items).at(asNumber(index)) ?? null,
    "Enum.concat/1": (lists) => asItems(lists).flatMap(asItems),
    "Enum.concat/2": concat,
    "Enum.count/1": (items) => asItems(items).length,
    "Enum.empty?/1": (items) => asItems(items).length === 0,
    "Enum.filter/2": (items, fn) => select(items, fn, true),
    "Enum.find/2": (items, fn) => select(items, fn, true)[0] ?? null,
    "Enum.flat_map/2": (items, fn) => asItems(items).map(callback(fn)).flatMap(asItems),
    "Enum.join/1": (items) => join(asItems(items)),
    "Enum.join/2": (items, joiner) => join(asItems(items), joiner),
    "Enum.map/2": (items, fn) => asItems(items).map(callback(fn)),
    "Enum.map_join/3": (items, joiner, fn) => join(asItems(items).map(callback(fn)), joiner),
    "Enum.member?/2": has,
    "Enum.reduce/3": (items, start, fn) =>
      asItems(items).reduce((sum, item) => asClosure(fn).apply([item, sum]), start),
    "Enum.reject/2": (items, fn) => select(items, fn, false),
    "Enum.reverse/1": (items) => asItems(items).toReversed(),
    "Enum.sort/1": (items) => asItems(items).toSorted(compare),
    "Enum.to_list/1": asItems,
    "Enum.uniq/1": (items) => unique(asItems(items)),
    "Keyword.delete/2": (keywords, key) => pick(keywords, [key], false),
    "Keyword.drop/2": (keywords, keys) => pick(keywords, asList(keys), false),
    "Keyword.get/2": get,
    "Keyword.get/3": get,
    "Keyword.keys/1": keysOf,
    "Keyword.merge/2": (left, right) => concat(pick(left, keysOf(right), false), right),
    "Keyword.put/3": (keywords, key, value) => [{ tuple: [key, value] }, ...pick(keywords, [key], false)],
    "Keyword.take/2": (keywords, keys) => pick(keywords, asList(keys), true),
    "List.first/1": (list) => asList(list)[0] ?? null,
    "List.flatten/1": (list) => flatten(asList(list)),
    "List.last/1": (list) => asList(list).at(-1) ?? null,
    "List.wrap/1": (value) => (isList(value) ? value : value === null ? [] : [value]),
  };
}
