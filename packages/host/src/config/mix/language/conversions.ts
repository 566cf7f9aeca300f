import { Unfit } from "./budget.ts";
import { atomName, type Closure, isList, isTuple, partsOf, type Value } from "./values.ts";

function refuse(expected: string): never {
  throw new Unfit(`expected ${expected}`);
}

export const asText = (value: Value): string => (typeof value === "string" ? value : refuse("a string"));

export const asNumber = (value: Value): number => (typeof value === "number" ? value : refuse("a number"));

export const asList = (value: Value): readonly Value[] => (isList(value) ? value : refuse("a list"));

/** What `Enum` goes through: a list's items, or a map's pairs. */
export const asItems = (value: Value): readonly Value[] =>
  (isTuple(value) ? undefined : partsOf(value)) ?? refuse("a list");

export const asTuple = (value: Value): readonly Value[] => (isTuple(value) ? value.tuple : refuse("a tuple"));

export const asAtom = (value: Value): string => atomName(value) ?? refuse("an atom");

export const asClosure = (value: Value): Closure =>
  typeof value === "object" && value !== null && "apply" in value ? value : refuse("a function");

/** For the functions that take one string or a list of them. */
export const asTexts = (value: Value): string[] => (isList(value) ? value.map(asText) : [asText(value)]);

/** As `to_string/1`. */
export function toText(value: Value): string {
  if (typeof value !== "object") return String(value);
  if (value === null) return "";
  return isList(value) ? value.map(asText).join("") : (atomName(value) ?? refuse("a string, an atom or a number"));
}

/** Orders two numbers, strings or atoms. */
export function compare(left: Value, right: Value): number {
  if (typeof left === "number" && typeof right === "number") return left - right;
  const [a, b] = (typeof left === "string" ? [left, right].map(asText) : [left, right].map(asAtom)) as [string, string];
  return a < b ? -1 : a > b ? 1 : 0;
}
