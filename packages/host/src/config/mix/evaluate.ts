import { SourceError } from "@dotfmt/plugin";
import { changed, type Expr, Kind, plainTextOf } from "@dotfmt/plugin-elixir/expression";
import { isList, lookUp, type Value } from "./values.ts";
import { wildcard } from "./wildcard.ts";

/** The variables that are bound so far. One that could not be read holds the reason. */
export type Bindings = ReadonlyMap<string, Value | SourceError>;

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", s: " ", t: "\t", "\n": "" };
const CONSTANTS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["nil", null],
]);

const unescape = (text: string): string =>
  text.replace(/\\(.)/gs, (_escape, character: string) => ESCAPES[character] ?? character);

function nameOf(expr: Expr): string {
  if (expr.kind === Kind.RemoteCall) return `${expr.head?.text}.${expr.text}`;
  return expr.kind === Kind.Sigil ? `~${expr.text}` : expr.text;
}

export function unreadable(expr: Expr): SourceError {
  const name = nameOf(expr);
  return new SourceError(
    `cannot read ${name === "" ? "this expression" : `"${name}"`}: this file is read as data, and never run`,
    expr.offset,
  );
}

function subtract(list: readonly Value[], removed: readonly Value[]): Value[] {
  const counts = new Map<string, number>();
  for (const item of removed.map((value) => JSON.stringify(value))) counts.set(item, (counts.get(item) ?? 0) + 1);
  return list.filter((value) => {
    const item = JSON.stringify(value);
    const count = counts.get(item) ?? 0;
    counts.set(item, count - 1);
    return count <= 0;
  });
}

/** Reads the part of Elixir that formatter configs are written in. Anything else throws a `SourceError`. */
export class Evaluator {
  private readonly directory: string;
  private readonly bindings: Bindings;

  constructor(directory: string, bindings: Bindings) {
    this.directory = directory;
    this.bindings = bindings;
  }

  evaluate(expr: Expr): Value {
    switch (expr.kind) {
      case Kind.Number:
        if (expr.text[0] === "?") throw unreadable(expr);
        return Number(expr.text.replaceAll("_", ""));
      case Kind.Atom:
        return CONSTANTS.has(expr.text) ? (CONSTANTS.get(expr.text) ?? null) : { atom: expr.text };
      case Kind.Key:
      case Kind.Alias:
        if (expr.head) throw unreadable(expr.head);
        return { atom: expr.text };
      case Kind.QuotedAtom:
      case Kind.QuotedKey:
        return { atom: unescape(this.textOf(expr)) };
      case Kind.String:
      case Kind.Charlist:
        return unescape(this.textOf(expr));
      case Kind.Sigil:
        return this.evaluateSigil(expr);
      case Kind.Variable:
        return this.variable(expr.text, expr);
      case Kind.CaptureArgument:
        return this.variable(`&${expr.text}`, expr);
      case Kind.List:
      case Kind.Keywords:
        return expr.items.flatMap((item) =>
          item.kind === Kind.Binary && item.text === "|" ? this.cons(item) : [this.evaluate(item)],
        );
      case Kind.Tuple:
      case Kind.Pair:
      case Kind.Association:
        return { tuple: expr.items.map((item) => this.evaluate(item)) };
      case Kind.Map:
        if (expr.head) throw unreadable(expr.head);
        return { map: expr.items.map((item) => this.evaluate(item)) };
      case Kind.Binary:
        if (expr.text === "|>") return this.call(expr.items[1], [expr.items[0], ...expr.items[1].items]);
        return this.operate(expr, expr.text, expr.items);
      case Kind.RemoteCall:
        return this.call(expr, expr.items);
      default:
        throw unreadable(expr);
    }
  }

  private variable(name: string, place: Expr): Value {
    const value = this.bindings.get(name);
    if (value === undefined)
      throw new SourceError(`cannot read "${name}": no variable of that name is bound above`, place.offset);
    if (value instanceof SourceError) throw value;
    return value;
  }

  private textOf(quoted: Expr): string {
    const text = plainTextOf(quoted);
    if (text === undefined)
      throw new SourceError("cannot read an interpolation: this file is read as data, and never run", quoted.offset);
    return text;
  }

  private list(expr: Expr): readonly Value[] {
    const value = this.evaluate(expr);
    if (!isList(value)) throw new SourceError("expected a list", expr.offset);
    return value;
  }

  private cons({ items: [first, rest] }: Expr): Value[] {
    return [this.evaluate(first), ...this.list(rest)];
  }

  private evaluateSigil(sigil: Expr): Value {
    const name = sigil.text.toLowerCase();
    const { modifiers } = sigil;
    if (name === "r") {
      const flags = modifiers.replace(/[^ims]/g, "");
      return { regex: (flags && `(?${flags})`) + this.textOf(sigil) };
    }
    if (name !== "w" && name !== "s" && name !== "c") throw unreadable(sigil);
    const text = sigil.text === name ? unescape(this.textOf(sigil)) : this.textOf(sigil);
    if (name !== "w") return text;
    return text
      .split(/\s+/)
      .filter(Boolean)
      .map((word) => (modifiers === "a" ? { atom: word } : word));
  }

  private operate(place: Expr, operator: string, operands: readonly Expr[]): Value {
    if ((operator !== "++" && operator !== "--") || operands.length !== 2) throw unreadable(place);
    const [left, right] = operands.map((operand) => this.list(operand));
    return operator === "++" ? [...left, ...right] : subtract(left, right);
  }

  private call(call: Expr, operands: readonly Expr[]): Value {
    const name = call.kind === Kind.RemoteCall && call.head?.kind === Kind.Alias ? nameOf(call) : "";
    if (name.startsWith("Kernel.")) return this.operate(call, call.text, operands);
    if (name === "Enum.flat_map" && operands.length === 2)
      return this.list(operands[0]).flatMap((item) => this.apply(operands[1], item));
    if (name !== "Path.wildcard" || operands.length === 0 || operands.length > 2) throw unreadable(call);
    const [pattern, options] = operands.map((operand) => this.evaluate(operand));
    if (typeof pattern !== "string") throw new SourceError("expected a string", operands[0].offset);
    return wildcard(this.directory, pattern, lookUp(options, "match_dot") === true);
  }

  /** The list that `&f(&1)`, `&Module.f/1` or `fn x -> f(x) end` gives for one argument. */
  private apply(fn: Expr, argument: Value): readonly Value[] {
    const within = (name: string): Evaluator =>
      new Evaluator(this.directory, new Map(this.bindings).set(name, argument));
    const [inner] = fn.items;
    if (fn.kind === Kind.Unary && fn.text === "&") {
      if (inner.kind !== Kind.Binary || inner.text !== "/") return within("&1").list(inner);
      const first = changed(fn, { kind: Kind.CaptureArgument, text: "1" });
      return within("&1").list(changed(inner.items[0], { items: [first] }));
    }
    if (fn.kind !== Kind.Fn || fn.items.length !== 1) throw unreadable(fn);
    const [{ items: patterns }, body] = inner.items;
    if (patterns.length !== 1 || patterns[0].kind !== Kind.Variable) throw unreadable(fn);
    return within(patterns[0].text).list(body);
  }
}
