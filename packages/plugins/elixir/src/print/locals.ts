import type { Style } from "./printer.ts";

type Arities = readonly (number | "*")[];

const named = (names: string, ...arities: Arities): [string, Arities][] =>
  names.split(" ").map((name) => [name, arities]);

/** The calls of Elixir, Record, ExUnit and Config that go without parentheses in every project. */
const BUILT_IN = new Map<string, Arities>([
  ...named("for with", "*"),
  ...named("cond receive try defguard defguardp defexception defoverridable defstruct import_config", 1),
  ...named("alias import quote require use def defp defmacro defmacrop raise", 1, 2),
  ...named("assert assert_received refute refute_received doctest setup setup_all test", 1, 2),
  ...named("assert_receive refute_receive", 1, 2, 3),
  ...named("case if unless defmodule defdelegate destructure", 2),
  ...named("reraise defrecord defrecordp assert_raise config", 2, 3),
  ...named("assert_in_delta refute_in_delta", 3, 4),
]);

const allows = (arities: Arities | undefined, arity: number): boolean =>
  arities !== undefined && (arities.includes(arity) || arities.includes("*"));

export function goesWithoutParentheses({ localsWithoutParens: own }: Style, name: string, arity: number): boolean {
  if (arity === 0) return false;
  return (
    allows(BUILT_IN.get(name), arity) || (own !== undefined && Object.hasOwn(own, name) && allows(own[name], arity))
  );
}
