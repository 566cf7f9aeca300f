import { listOf, type Table, tableOf } from "../loose-values.ts";

// Most configs that are code only export a literal. Those can be read without running anything.

class NotLiteral extends Error {}

type Constants = Map<string, unknown>;

const WRAPPERS = ["TSAsExpression", "TSSatisfiesExpression", "ParenthesizedExpression"];
const TYPE_STATEMENTS = ["TSTypeAliasDeclaration", "TSInterfaceDeclaration", "EmptyStatement"];

function entriesOf(property: Table, constants: Constants): [string, unknown][] {
  if (property.type === "SpreadElement") return Object.entries(tableOf(evaluate(property.argument, constants)));
  if (property.computed) throw new NotLiteral();
  const { name, value } = tableOf(property.key);
  return [[String(name ?? value), evaluate(property.value, constants)]];
}

function evaluate(expression: unknown, constants: Constants): unknown {
  const node = tableOf(expression);
  const name = String(node.name);
  if (WRAPPERS.includes(String(node.type))) return evaluate(node.expression, constants);
  if (node.type === "Literal" && !node.regex && !node.bigint) return node.value;
  if (node.type === "Identifier" && constants.has(name)) return constants.get(name);
  if (node.type === "ArrayExpression") return listOf(node.elements).map((item) => evaluate(item, constants));
  if (node.type === "ObjectExpression")
    return Object.fromEntries(listOf(node.properties).flatMap((property) => entriesOf(tableOf(property), constants)));
  // These two return their argument, or the place of the plugin that it names.
  if (node.type === "CallExpression" && ["defineConfig", "require.resolve"].includes(dottedName(node.callee)))
    return evaluate(listOf(node.arguments)[0], constants);
  throw new NotLiteral();
}

function dottedName(expression: unknown): string {
  const node = tableOf(expression);
  return node.type === "MemberExpression"
    ? `${dottedName(node.object)}.${dottedName(node.property)}`
    : String(node.name);
}

function findExport(statements: readonly Table[]): unknown {
  const constants: Constants = new Map([["Infinity", Infinity]]);
  let exported: unknown;
  for (const statement of statements) {
    const expression = tableOf(statement.expression);
    if (statement.type === "VariableDeclaration") {
      for (const { id, init } of listOf(statement.declarations).map(tableOf))
        constants.set(dottedName(id), evaluate(init, constants));
    } else if (statement.type === "ExportDefaultDeclaration") exported = evaluate(statement.declaration, constants);
    else if (statement.type === "TSExportAssignment") exported = evaluate(expression, constants);
    else if (expression.operator === "=" && dottedName(expression.left) === "module.exports")
      exported = evaluate(expression.right, constants);
    else if (
      statement.type !== "ImportDeclaration" &&
      !statement.directive &&
      !TYPE_STATEMENTS.includes(String(statement.type))
    )
      throw new NotLiteral();
  }
  return exported;
}

/** What a module exports, where its syntax tree alone tells. */
export function readLiteralExport(program: unknown): unknown {
  try {
    return findExport(listOf(tableOf(program).body).map(tableOf));
  } catch (error) {
    if (error instanceof NotLiteral) return undefined;
    throw error;
  }
}
