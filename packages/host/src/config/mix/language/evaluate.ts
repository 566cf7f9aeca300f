import { dirname } from "node:path";
import { SourceError } from "@dotfmt/plugin";
import { type Expr, Kind } from "@dotfmt/plugin-elixir/expression";
import { toSlashes } from "../../../files/paths.ts";
import { Budget, Unfit } from "./budget.ts";
import type { Functions } from "./collections.ts";
import { chooseClause, CONTROL_FLOW, type Reader } from "./control-flow.ts";
import { asClosure, asList, toText } from "./conversions.ts";
import { createLibrary } from "./library.ts";
import { atomNamed, quotedValue } from "./literals.ts";
import { bind, isOperation, match, type Scope, valueOf } from "./scope.ts";
import { type Closure, lookUp, type Value } from "./values.ts";

/** Such as `Enum.map`, or `Kernel.++` for an operator or a local call. */
function functionOf({ kind, head, text }: Expr): string {
  if (kind !== Kind.RemoteCall) return `Kernel.${text}`;
  return `${head?.kind === Kind.Atom ? ":" : ""}${head?.text}.${text}`;
}

function unreadable(expr: Expr): SourceError {
  const name = expr.kind === Kind.RemoteCall ? functionOf(expr) : (expr.kind === Kind.Sigil ? "~" : "") + expr.text;
  return new SourceError(
    `cannot read ${name === "" ? "this expression" : `"${name}"`}: this file is read as data, and never run`,
    expr.offset,
  );
}

/** Reads the part of Elixir that formatter configs are written in. Anything else throws a `SourceError`. */
export class Evaluator implements Reader {
  /** The variables that every config has. */
  readonly outermost: Scope;
  private readonly budget = new Budget();
  private readonly library: Functions;
  /** The call that was entered last, which is to blame if the time runs out. */
  private lastOffset = 0;

  /** Relative paths start from `directory`. */
  constructor(path: string, directory: string) {
    this.library = createLibrary(directory, this.budget);
    const environment = { map: [{ tuple: [{ atom: "file" }, toSlashes(path)] }] };
    this.outermost = bind(bind(undefined, "__DIR__", toSlashes(dirname(path))), "__ENV__", environment);
  }

  /** Does work that calls this evaluator, within the time that a config may take. */
  limit<Result>(work: () => Result): Result {
    try {
      return this.budget.watch(work);
    } catch (error) {
      throw error instanceof Unfit ? new SourceError(error.message, this.lastOffset) : error;
    }
  }

  /** Every value is paid for in full, so whatever then walks or copies it is bounded too. */
  evaluate(expr: Expr, scope: Scope): Value {
    try {
      return this.budget.descend(() => this.budget.spendOn(this.valueOf(expr, scope)));
    } catch (error) {
      throw error instanceof Unfit ? new SourceError(error.message, expr.offset) : error;
    }
  }

  match(patterns: readonly Expr[], values: readonly Value[], scope: Scope): Scope | false {
    this.budget.spendOn(values);
    return match(patterns, values, scope, (literal) => this.evaluate(literal, scope));
  }

  /** Takes a statement above the last one, and returns the variables that are bound below it. */
  carryOut(statement: Expr, scope: Scope): Scope {
    const value = this.evaluate(isOperation(statement, "=") ? statement.items[1] : statement, scope);
    const inner = isOperation(statement, "=") ? this.match([statement.items[0]], [value], scope) : scope;
    if (inner === false) throw new SourceError("the value does not match this pattern", statement.offset);
    return inner;
  }

  private valueOf(expr: Expr, scope: Scope): Value {
    const { kind, text, head, items } = expr;
    const all = (): Value[] => items.map((item) => this.evaluate(item, scope));
    switch (kind) {
      case Kind.Number:
        if (text[0] === "?") break;
        return Number(text.replaceAll("_", ""));
      case Kind.Atom:
        return atomNamed(text);
      case Kind.Key:
      case Kind.Alias:
        if (head) throw unreadable(head);
        return { atom: text };
      case Kind.QuotedAtom:
      case Kind.QuotedKey:
      case Kind.String:
      case Kind.Charlist:
      case Kind.Sigil: {
        const value = quotedValue(expr, (body) => toText(this.evaluate(body, scope)));
        if (value === undefined) break;
        return value;
      }
      case Kind.Variable:
        return valueOf(scope, text, expr.offset);
      case Kind.CaptureArgument:
        return valueOf(scope, `&${text}`, expr.offset);
      case Kind.List:
      case Kind.Keywords:
        return items.flatMap((item) => this.itemsOf(item, scope));
      case Kind.Tuple:
      case Kind.Pair:
      case Kind.Association:
        return { tuple: all() };
      case Kind.Map:
        if (head) throw unreadable(head);
        return { map: all() };
      case Kind.Block: {
        const inner = items.slice(0, -1).reduce((outer, statement) => this.carryOut(statement, outer), scope);
        return items.length === 0 ? null : this.evaluate(items[items.length - 1], inner);
      }
      case Kind.Fn:
        return { apply: (values) => chooseClause(this, items, values, scope) };
      case Kind.Unary:
        return text === "&" ? this.capture(items[0], scope) : this.call(expr, items, scope);
      case Kind.Binary:
        if (text === "=") return this.evaluate(items[1], scope);
        if (text === "|>") return this.call(items[1], [items[0], ...items[1].items], scope);
        return this.call(expr, items, scope);
      case Kind.Access:
        return this.library["Access.get/2"](head ? this.evaluate(head, scope) : null, all()[0] ?? null);
      case Kind.LocalCall:
      case Kind.RemoteCall:
      case Kind.AnonymousCall:
        return this.call(expr, items, scope);
    }
    throw unreadable(expr);
  }

  /** What one item of a list's source stands for: itself, or all of `first | rest`. */
  private itemsOf(item: Expr, scope: Scope): readonly Value[] {
    if (!isOperation(item, "|")) return [this.evaluate(item, scope)];
    const [first, rest] = item.items.map((part) => this.evaluate(part, scope));
    return [first, ...asList(rest)];
  }

  private call(call: Expr, operands: readonly Expr[], scope: Scope): Value {
    const { kind, head, text } = call;
    const name = functionOf(call);
    if (Object.hasOwn(CONTROL_FLOW, name)) return CONTROL_FLOW[name](this, operands, scope);
    if (kind === Kind.RemoteCall && head?.kind === Kind.Variable && operands.length === 0) {
      const field = lookUp(this.evaluate(head, scope), text);
      if (field !== undefined) return field;
    }
    const closure =
      kind === Kind.AnonymousCall && head ? asClosure(this.evaluate(head, scope)) : this.named(call, operands.length);
    return closure.apply(operands.map((operand) => this.evaluate(operand, scope)));
  }

  private named(call: Expr, arity: number): Closure {
    const key = `${functionOf(call)}/${arity}`;
    if (!Object.hasOwn(this.library, key)) throw unreadable(call);
    return {
      apply: (values) => {
        if (values.length !== arity) throw new Unfit(`${key} is given ${values.length} arguments`);
        this.lastOffset = call.offset;
        return this.budget.spendOn(this.library[key](...values));
      },
    };
  }

  /** Takes what follows the `&` of `&f(&1)` or `&Module.f/1`. */
  private capture(body: Expr, scope: Scope): Closure {
    if (isOperation(body, "/") && body.items[1].kind === Kind.Number && body.items[0].items.length === 0)
      return this.named(body.items[0], Number(body.items[1].text));
    const bindAll = (values: readonly Value[]): Scope =>
      values.reduce<Scope>((outer, value, index) => bind(outer, `&${index + 1}`, value), scope);
    return { apply: (values) => this.evaluate(body, bindAll(values)) };
  }
}
