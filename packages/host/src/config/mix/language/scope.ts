import { SourceError } from "@dotfmt/plugin";
import { type Expr, Kind } from "@dotfmt/plugin-elixir/expression";
import { isList, isTuple, keyOf, type Value } from "./values.ts";

/** The variables that are bound, the latest first. One that could not be read holds the reason. */
export type Scope = { readonly name: string; readonly value: Value | SourceError; readonly outer: Scope } | undefined;

export const bind = (outer: Scope, name: string, value: Value | SourceError): Scope => ({ name, value, outer });

export function valueOf(scope: Scope, name: string, offset: number): Value {
  let binding = scope;
  while (binding && binding.name !== name) binding = binding.outer;
  if (!binding) throw new SourceError(`cannot read "${name}": no variable of that name is bound above`, offset);
  if (binding.value instanceof SourceError) throw binding.value;
  return binding.value;
}

export const isOperation = ({ kind, text }: Expr, operator: string): boolean =>
  (kind === Kind.Binary || kind === Kind.Unary) && text === operator;

/** Binds the variables of patterns, one value for each. Returns false where they do not match. */
export function match(
  patterns: readonly Expr[],
  values: readonly Value[],
  outer: Scope,
  evaluate: (literal: Expr) => Value,
): Scope | false {
  let scope = outer;
  const matchesAll = (parts: readonly Expr[], items: readonly Value[]): boolean =>
    parts.length === items.length && parts.every((part, index) => matches(part, items[index]));

  function matches(pattern: Expr, value: Value): boolean {
    const { kind, items, text } = pattern;
    if (kind === Kind.Variable) {
      scope = bind(scope, text, value);
      return true;
    }
    if (kind === Kind.Tuple || kind === Kind.Pair) return isTuple(value) && matchesAll(items, value.tuple);
    if (kind === Kind.List || kind === Kind.Keywords) {
      if (!isList(value)) return false;
      const count = items.length;
      if (count === 0 || !isOperation(items[count - 1], "|")) return matchesAll(items, value);
      const parts = [...items.slice(0, -1), ...items[count - 1].items];
      return value.length >= count && matchesAll(parts, [...value.slice(0, count), value.slice(count)]);
    }
    if (isOperation(pattern, "=")) return matchesAll(items, [value, value]);
    if (isOperation(pattern, "<>")) {
      const prefix = String(evaluate(items[0]));
      return typeof value === "string" && value.startsWith(prefix) && matches(items[1], value.slice(prefix.length));
    }
    if (kind === Kind.Map) throw new SourceError("cannot read a pattern that is a map", pattern.offset);
    return keyOf(evaluate(isOperation(pattern, "^") ? items[0] : pattern)) === keyOf(value);
  }

  return matchesAll(patterns, values) && scope;
}
