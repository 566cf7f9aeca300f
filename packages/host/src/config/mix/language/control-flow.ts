import { type Expr, isKeywordList, Kind } from "@dotfmt/plugin-elixir/expression";
import { Unfit } from "./budget.ts";
import { unique } from "./collections.ts";
import { asItems } from "./conversions.ts";
import { isOperation, type Scope } from "./scope.ts";
import { isTrue, type Value } from "./values.ts";

/** What the forms below need of the evaluator. */
export interface Reader {
  evaluate(expr: Expr, scope: Scope): Value;
  match(patterns: readonly Expr[], values: readonly Value[], scope: Scope): Scope | false;
}

/** The arguments of `if a, do: b` or of `if a do b end`. */
interface Form {
  readonly operands: readonly Expr[];
  readonly sections: ReadonlyMap<string, Expr | undefined>;
}

function formOf(given: readonly Expr[], allowed: readonly string[]): Form {
  const start = given.findIndex((item, index) => item.kind === Kind.DoBlock || (index > 0 && isKeywordList(item)));
  const parts = start === -1 ? [] : given.slice(start).flatMap(({ items }) => items);
  const sections = new Map(
    parts.map(({ kind, text, head, items }) => (kind === Kind.Section ? [text, head] : [items[0]?.text, items[1]])),
  );
  const unknown = [...sections.keys()].find((name) => name !== "do" && !allowed.includes(name));
  if (unknown !== undefined) throw new Unfit(`cannot read "${unknown}" here`);
  if (!sections.has("do")) throw new Unfit('expected "do"');
  return { operands: given.slice(0, start), sections };
}

function subjectOf({ operands }: Form): Expr {
  if (operands.length !== 1) throw new Unfit('expected one expression before "do"');
  return operands[0];
}

function clausesOf({ sections }: Form): readonly Expr[] {
  const body = sections.get("do");
  if (body?.kind !== Kind.Clauses) throw new Unfit('expected clauses with "->"');
  return body.items;
}

/** Takes patterns that may have a guard. */
function matchGuarded(reader: Reader, head: Expr, values: readonly Value[], outer: Scope): Scope | false {
  const [patterns, guard] = isOperation(head, "when") ? head.items : [head];
  const scope = reader.match(patterns.kind === Kind.Patterns ? patterns.items : [patterns], values, outer);
  return scope !== false && (!guard || isTrue(reader.evaluate(guard, scope))) && scope;
}

/** The value of the first clause that matches. */
export function chooseClause(reader: Reader, clauses: readonly Expr[], values: readonly Value[], outer: Scope): Value {
  for (const { items } of clauses) {
    const scope = matchGuarded(reader, items[0], values, outer);
    if (scope !== false) return reader.evaluate(items[1], scope);
  }
  throw new Unfit("no clause matches");
}

function branch(reader: Reader, given: readonly Expr[], scope: Scope, wanted: boolean): Value {
  const form = formOf(given, ["else"]);
  const body = form.sections.get(isTrue(reader.evaluate(subjectOf(form), scope)) === wanted ? "do" : "else");
  return body ? reader.evaluate(body, scope) : null;
}

function comprehend(reader: Reader, given: readonly Expr[], outer: Scope): Value {
  const { operands, sections } = formOf(given, ["uniq"]);
  let scopes = [outer];
  for (const step of operands) {
    const [pattern, source] = step.items;
    scopes = scopes.flatMap((scope) => {
      const isGenerator = isOperation(step, "<-");
      if (!isGenerator && !isOperation(step, "=")) return isTrue(reader.evaluate(step, scope)) ? [scope] : [];
      const value = reader.evaluate(source, scope);
      return (isGenerator ? asItems(value) : [value].filter(isTrue))
        .map((item) => matchGuarded(reader, pattern, [item], scope))
        .filter((inner) => inner !== false);
    });
  }
  const [body, isUnique] = [sections.get("do"), sections.get("uniq")];
  const values = scopes.map((scope) => (body ? reader.evaluate(body, scope) : null));
  return isUnique && isTrue(reader.evaluate(isUnique, outer)) ? unique(values) : values;
}

function shortCircuit(reader: Reader, [left, right]: readonly Expr[], scope: Scope, goesOn: boolean): Value {
  if (!right) throw new Unfit("expected two operands");
  const value = reader.evaluate(left, scope);
  return isTrue(value) === goesOn ? reader.evaluate(right, scope) : value;
}

/** The calls and operators that do not evaluate all their operands. */
export const CONTROL_FLOW: Readonly<Record<string, (reader: Reader, given: readonly Expr[], scope: Scope) => Value>> = {
  "Kernel.if": (reader, given, scope) => branch(reader, given, scope, true),
  "Kernel.unless": (reader, given, scope) => branch(reader, given, scope, false),
  "Kernel.for": comprehend,
  "Kernel.case": (reader, given, scope) => {
    const form = formOf(given, []);
    return chooseClause(reader, clausesOf(form), [reader.evaluate(subjectOf(form), scope)], scope);
  },
  "Kernel.cond": (reader, given, scope) => {
    const holds = ({ items: [head] }: Expr): boolean => isTrue(reader.evaluate(head.items[0] ?? head, scope));
    const clause = clausesOf(formOf(given, [])).find(holds);
    if (!clause) throw new Unfit("no clause matches");
    return reader.evaluate(clause.items[1], scope);
  },
  "Kernel.&&": (reader, given, scope) => shortCircuit(reader, given, scope, true),
  "Kernel.and": (reader, given, scope) => shortCircuit(reader, given, scope, true),
  "Kernel.||": (reader, given, scope) => shortCircuit(reader, given, scope, false),
  "Kernel.or": (reader, given, scope) => shortCircuit(reader, given, scope, false),
};
