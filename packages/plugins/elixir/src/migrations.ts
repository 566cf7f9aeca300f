import { words } from "@dotfmt/text";
import type { ElixirOptions } from "./options.ts";
import { changed, type Expr, isBinary, isNegation, Kind, makeExpr, NO_ITEMS } from "./syntax/ast.ts";
import { isHeredoc } from "./syntax/quotes.ts";

export interface Migrations {
  readonly bitstringModifiers: boolean;
  readonly callParensOnPipe: boolean;
  readonly charlistsAsSigils: boolean;
  readonly unless: boolean;
}

/** `--migrate` turns on each migration that the options leave unset. */
export function migrationsFor(options: Partial<ElixirOptions>, all: boolean): Migrations {
  return {
    bitstringModifiers: options.migrateBitstringModifiers ?? all,
    callParensOnPipe: options.migrateCallParensOnPipe ?? all,
    charlistsAsSigils: options.migrateCharlistsAsSigils ?? all,
    unless: options.migrateUnless ?? all,
  };
}

const MODIFIERS = words("integer float bits bitstring binary bytes utf8 utf16 utf32 signed unsigned big little native");
const DEFINITIONS = words("def defp defmacro defmacrop");
const COMPARISONS = words("> < >= <= in");
const TYPE_CHECKS = words(
  "is_atom is_binary is_boolean is_exception is_float is_function is_integer is_list is_map is_nil is_non_struct_map is_number is_pid is_port is_reference is_struct is_tuple",
);
const OPPOSITES = new Map([
  ["==", "!="],
  ["!=", "=="],
  ["===", "!=="],
  ["!==", "==="],
]);

const withParentheses = (expr: Expr, kind: Kind): Expr => changed(expr, { kind, closeLine: expr.line });
const isLocalCall = (expr: Expr, name: string, arity: number): boolean =>
  expr.kind === Kind.LocalCall && expr.text === name && expr.items.length === arity;

function migrateModifiers(spec: Expr): Expr {
  if (isBinary(spec, "-")) {
    const items = spec.items.map(migrateModifiers);
    return items.every((item, index) => item === spec.items[index]) ? spec : changed(spec, { items });
  }
  if (spec.kind === Kind.Variable && spec.text !== "_" && !MODIFIERS.has(spec.text))
    return withParentheses(spec, Kind.LocalCall);
  return spec.kind === Kind.LocalCall && spec.items.length === 0 && MODIFIERS.has(spec.text)
    ? changed(spec, { kind: Kind.Variable })
    : spec;
}

function withItem(parent: Expr, index: number, item: Expr): Expr {
  return parent.items[index] === item ? parent : changed(parent, { items: parent.items.with(index, item) });
}

function migrateSegment(segment: Expr): Expr {
  if (isBinary(segment, "<-")) return withItem(segment, 0, migrateSegment(segment.items[0]));
  return isBinary(segment, "::") ? withItem(segment, 1, migrateModifiers(segment.items[1])) : segment;
}

function migrateCharlist(charlist: Expr): Expr {
  const hasQuote = charlist.items.some((part) => part.text.includes('"'));
  return changed(charlist, {
    kind: Kind.Sigil,
    text: "c",
    delimiter: isHeredoc(charlist.delimiter) ? '"""' : hasQuote ? "'" : '"',
  });
}

function addCallParentheses(step: Expr): Expr {
  if (step.kind === Kind.Variable) return withParentheses(step, Kind.LocalCall);
  return step.kind === Kind.RemoteCall && step.items.length === 0 && step.closeLine === 0
    ? withParentheses(step, step.kind)
    : step;
}

function negate(condition: Expr): Expr {
  if (isNegation(condition)) return condition.items[0];
  const opposite = condition.kind === Kind.Binary ? OPPOSITES.get(condition.text) : undefined;
  if (opposite !== undefined) return changed(condition, { text: opposite });
  const isBoolean =
    condition.kind === Kind.Binary
      ? COMPARISONS.has(condition.text)
      : condition.kind === Kind.LocalCall && TYPE_CHECKS.has(condition.text);
  return makeExpr(Kind.Unary, condition.offset, 0, isBoolean ? "not" : "!", [condition]);
}

/** As in mix format, a piped `unless` is left where another operator takes its result. */
function migrateUnless(expr: Expr, isOperand: boolean): Expr {
  if (isLocalCall(expr, "unless", 2))
    return changed(expr, { text: "if", items: [negate(expr.items[0]), expr.items[1]] });
  if (isOperand || !isBinary(expr, "|>") || !isLocalCall(expr.items[1], "unless", 1)) return expr;
  const [condition, call] = expr.items;
  const branch = changed(call, { text: "if" });
  if (!isBinary(condition, "|>")) return changed(expr, { items: [negate(condition), branch] });
  const kernel = makeExpr(Kind.Alias, call.offset, 0, "Kernel");
  const negation = makeExpr(Kind.RemoteCall, call.offset, 0, "!", NO_ITEMS, kernel);
  return changed(expr, { items: [changed(expr, { items: [condition, negation] }), branch] });
}

/** The code that defines `unless` or `|>` has to go on saying so. */
function withinDefinition(expr: Expr, migrations: Migrations): Migrations {
  if (expr.kind !== Kind.LocalCall || !DEFINITIONS.has(expr.text) || expr.items.length === 0) return migrations;
  const [first] = expr.items;
  const head = isBinary(first, "when") ? first.items[0] : first;
  if (isBinary(head, "|>")) return { ...migrations, callParensOnPipe: false };
  return isLocalCall(head, "unless", 2) ? { ...migrations, unless: false } : migrations;
}

function migrateOwn(expr: Expr, migrations: Migrations, isOperand: boolean): Expr {
  if (expr.kind === Kind.Charlist) return migrations.charlistsAsSigils ? migrateCharlist(expr) : expr;
  if (expr.kind === Kind.Bitstring && migrations.bitstringModifiers) return mapChildren(expr, migrateSegment);
  const result = migrations.unless ? migrateUnless(expr, isOperand) : expr;
  return migrations.callParensOnPipe && isBinary(result, "|>")
    ? withItem(result, 1, addCallParentheses(result.items[1]))
    : result;
}

function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  const head = expr.head && change(expr.head);
  const items = expr.items.map(change);
  return head === expr.head && items.every((item, index) => item === expr.items[index])
    ? expr
    : changed(expr, { head, items });
}

/** The tree after the migrations: the very same node where none applies. */
export function migrateTree(expr: Expr, migrations: Migrations, isOperand: boolean = false): Expr {
  const inner = withinDefinition(expr, migrations);
  return migrateOwn(
    mapChildren(expr, (child) => migrateTree(child, inner, expr.kind === Kind.Binary)),
    migrations,
    isOperand,
  );
}
