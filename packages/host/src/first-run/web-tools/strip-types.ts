import { listOf, type Table, tableOf } from "../loose-values.ts";

type Span = readonly [start: number, end: number];

const TYPES_ONLY = /^TS(?:TypeAnnotation|TypeParameter\w+|TypeAliasDeclaration|InterfaceDeclaration|DeclareFunction)$/;
const WITH_A_SUFFIX = /^TS(?:As|Satisfies|NonNull)Expression$/;

function isTypesOnly(node: Table): boolean {
  const specifiers = listOf(node.specifiers).map(tableOf);
  return (
    TYPES_ONLY.test(String(node.type)) ||
    node.importKind === "type" ||
    node.exportKind === "type" ||
    node.declare === true ||
    (specifiers.length > 0 && specifiers.every(isTypesOnly))
  );
}

function* findTypes(value: unknown, source: string): Generator<Span> {
  if (typeof value !== "object" || value === null) return;
  const node = tableOf(value);
  const [start, end] = [Number(node.start), Number(node.end)];
  if (isTypesOnly(node)) {
    const comma = node.type === "ImportSpecifier" ? /^\s*,/.exec(source.slice(end))?.[0].length : 0;
    yield [start, end + (comma ?? 0)];
    return;
  }
  if (WITH_A_SUFFIX.test(String(node.type))) yield [Number(tableOf(node.expression).end), end];
  if (node.type === "Identifier" && node.optional) yield [start + String(node.name).length, end];
  for (const child of Object.values(value)) yield* findTypes(child, source);
}

/** Blanks out a module's types, for a Node that cannot. It knows the syntax that a config is likely to use. */
export function stripTypes(source: string, program: unknown): string {
  let stripped = source;
  for (const [start, end] of findTypes(program, source))
    stripped = stripped.slice(0, start) + " ".repeat(end - start) + stripped.slice(end);
  return stripped;
}
