import { SourceError } from "@dotfmt/plugin";
import { type Expr, Kind, parseElixir, plainTextOf } from "@dotfmt/plugin-elixir/expression";
import { Evaluator, unreadable } from "./evaluate.ts";
import { asPair, isList, type Value } from "./values.ts";

export interface Entry {
  /** Or why it could not be read. */
  readonly value: Value | SourceError;
  readonly offset: number;
}

/** The keyword list that a `.formatter.exs` ends in, as far as it can be read. */
export interface Keywords {
  readonly entries: ReadonlyMap<string, Entry>;
  /** Whether every key is known, if not every value. */
  readonly hasAllKeys: boolean;
  /** All that could not be read, in source order. */
  readonly problems: readonly SourceError[];
}

/** Throws a `SourceError` for bad syntax alone. */
export function readKeywords(source: string, directory: string): Keywords {
  const { body } = parseElixir(source);
  const statements = body.kind === Kind.Block ? body.items : [body];
  const bindings = new Map<string, Value | SourceError>();
  const evaluator = new Evaluator(directory, bindings);
  const problems: SourceError[] = [];
  const entries = new Map<string, Entry>();

  function attempt(expr: Expr): Value | SourceError {
    try {
      return evaluator.evaluate(expr);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      problems.push(error);
      return error;
    }
  }

  function add(key: string, value: Value | SourceError, offset: number): void {
    if (!entries.has(key)) entries.set(key, { value, offset });
  }

  const isBinding = (expr: Expr): boolean =>
    expr.kind === Kind.Binary && expr.text === "=" && expr.items[0].kind === Kind.Variable;
  for (const statement of statements.slice(0, -1)) {
    if (isBinding(statement)) bindings.set(statement.items[0].text, attempt(statement.items[1]));
    else problems.push(unreadable(statement));
  }

  const last = statements.at(-1);
  const result = last && isBinding(last) ? last.items[1] : last;
  if (
    result?.kind === Kind.List &&
    result.items.every((item) => item.kind === Kind.Pair && item.items[1].text !== "|")
  ) {
    for (const {
      items: [key, value],
      offset,
    } of result.items)
      add(key.text || (plainTextOf(key) ?? ""), attempt(value), offset);
    return { entries, hasAllKeys: true, problems };
  }

  const value = result ? attempt(result) : null;
  if (value instanceof SourceError) return { entries, hasAllKeys: false, problems };
  const pairs = isList(value) ? value.map(asPair) : [undefined];
  for (const pair of pairs) if (pair) add(pair[0], pair[1], Math.max(0, source.lastIndexOf(`${pair[0]}:`)));
  if (pairs.includes(undefined))
    problems.push(new SourceError('expected a keyword list, such as [inputs: ["lib/**/*.ex"]]', result?.offset ?? 0));
  return { entries, hasAllKeys: true, problems };
}
