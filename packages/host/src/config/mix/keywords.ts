import { SourceError } from "@dotfmt/plugin";
import { type Expr, Kind, parseElixir, plainTextOf } from "@dotfmt/plugin-elixir/expression";
import { Evaluator } from "./language/evaluate.ts";
import { bind, isOperation } from "./language/scope.ts";
import { asPair, isList, type Value } from "./language/values.ts";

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

/** For a list that was computed, whose keys are looked for by their spelling. */
export function keywordsOf(value: Value, source: string, offset: number = 0): Keywords {
  const entries = new Map<string, Entry>();
  const pairs = isList(value) ? value.map(asPair) : [undefined];
  for (const pair of pairs) {
    if (pair && !entries.has(pair[0]))
      entries.set(pair[0], { value: pair[1], offset: Math.max(0, source.lastIndexOf(`${pair[0]}:`)) });
  }
  const problem = new SourceError('expected a keyword list, such as [inputs: ["lib/**/*.ex"]]', offset);
  return { entries, hasAllKeys: true, problems: pairs.includes(undefined) ? [problem] : [] };
}

const variablesIn = (pattern: Expr): string[] =>
  pattern.kind === Kind.Variable ? [pattern.text] : pattern.items.flatMap(variablesIn);

function evaluateKeywords(evaluator: Evaluator, statements: readonly Expr[], source: string): Keywords {
  const problems: SourceError[] = [];
  let scope = evaluator.outermost;

  function attempt<Result>(step: () => Result): Result | SourceError {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      problems.push(error);
      return error;
    }
  }

  for (const statement of statements.slice(0, -1)) {
    const next = attempt(() => evaluator.carryOut(statement, scope));
    if (!(next instanceof SourceError)) scope = next;
    else if (isOperation(statement, "="))
      for (const name of variablesIn(statement.items[0])) scope = bind(scope, name, next);
  }

  const last = statements.at(-1);
  const result = last && isOperation(last, "=") ? last.items[1] : last;
  const entries = new Map<string, Entry>();
  if (
    result?.kind === Kind.List &&
    result.items.every((item) => item.kind === Kind.Pair && item.items[1].text !== "|")
  ) {
    for (const { items, offset } of result.items) {
      const key = items[0].text || (plainTextOf(items[0]) ?? "");
      if (!entries.has(key)) entries.set(key, { value: attempt(() => evaluator.evaluate(items[1], scope)), offset });
    }
    return { entries, hasAllKeys: true, problems };
  }

  const value = result ? attempt(() => evaluator.evaluate(result, scope)) : null;
  if (value instanceof SourceError) return { entries, hasAllKeys: false, problems };
  const computed = keywordsOf(value, source, result?.offset);
  return { ...computed, problems: [...problems, ...computed.problems] };
}

/** Relative paths start from `directory`. Throws a `SourceError` only for bad syntax, or when the time runs out. */
export function readKeywords(path: string, source: string, directory: string): Keywords {
  const { body } = parseElixir(source);
  const evaluator = new Evaluator(path, directory);
  return evaluator.limit(() => evaluateKeywords(evaluator, body.kind === Kind.Block ? body.items : [body], source));
}
