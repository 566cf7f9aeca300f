import { type Node, SourceError } from "@dotfmt/plugin";
import { elixirRule, layOut } from "@dotfmt/plugin/layout";
import { type Migrations, migrateTree } from "./migrations.ts";
import { printProgram } from "./print/expression.ts";
import type { Style } from "./print/printer.ts";
import { structureOf } from "./structure.ts";
import type { Expr, Program } from "./syntax/ast.ts";
import { parse } from "./syntax/parse-statements.ts";

/** One pass of the formatter, without a final newline. */
export function render(
  program: Program,
  style: Style,
  lineLength: number,
  sigilTexts?: ReadonlyMap<Expr, string>,
): string {
  const draft = printProgram(program, style, sigilTexts);
  return layOut(draft, draft.first, elixirRule, lineLength);
}

function findDifference(expected: Node, found: Node | undefined): Node | undefined {
  const { children = [] } = expected;
  if (
    expected.type !== found?.type ||
    expected.value !== found.value ||
    children.length !== (found.children?.length ?? 0)
  )
    return expected;
  for (const [index, child] of children.entries()) {
    const difference = findDifference(child, found.children?.[index]);
    if (difference) return difference;
  }
  return undefined;
}

/**
 * The text of a program after its migrations, or undefined where none applies.
 * The host's check starts from this text, so it is compared here with the tree as it was before the printer got it.
 */
export function renderMigrated(
  program: Program,
  migrations: Migrations,
  style: Style,
  lineLength: number,
): string | undefined {
  const migrated = { ...program, body: migrateTree(program.body, migrations) };
  if (migrated.body === program.body) return undefined;
  const expected = structureOf(migrated);
  const text = render(migrated, style, lineLength);
  const difference = findDifference(expected, structureOf(parse(text)));
  if (difference)
    throw new SourceError(
      `cannot migrate this ${difference.type} without changing its meaning`,
      difference.offset ?? 0,
    );
  return text;
}
