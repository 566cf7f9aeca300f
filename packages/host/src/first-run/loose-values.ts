import { isRecord } from "@dotfmt/core";

// Other tools' configs may hold anything, so each value is read as the shape that it should have, or as empty.

export type Table = Record<string, unknown>;

export const tableOf = (value: unknown): Table => (isRecord(value) ? value : {});

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Takes one string or a list of them. */
export const stringsOf = (value: unknown): string[] =>
  [value].flat().filter((item): item is string => typeof item === "string" && item !== "");

/** Tools take lists both as lists and as words between commas. */
export function wordsOf(value: unknown): string[] {
  const words = typeof value === "string" ? value.split(",") : listOf(value).map(String);
  return words.map((word) => word.trim()).filter((word) => word !== "");
}

export const withoutUndefined = (table: object): Table =>
  Object.fromEntries(Object.entries(table).filter(([, value]) => value !== undefined));
