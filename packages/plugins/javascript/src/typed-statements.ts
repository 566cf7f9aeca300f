import { findHoles } from "@dotfmt/oxfmt";
import type { Node as Syntax } from "oxc-parser";
import { type Script, walk } from "./parse.ts";

function statementsOf(node: Syntax): readonly Syntax[] {
  if (node.type === "SwitchCase") return node.consequent;
  const { type } = node;
  const isBlock = type === "Program" || type === "BlockStatement" || type === "StaticBlock" || type === "TSModuleBlock";
  return isBlock ? (node.body as readonly Syntax[]) : [];
}

/**
 * The statements that mean what their text says, and not what their tree does. A hole is any text, so that no quote,
 * parenthesis, comma or line break in its statement is idle. One at the statement's edge may join it to its neighbour.
 */
export function statementsWithHoles({ text, program }: Script): Set<Syntax> {
  const holes = findHoles(text);
  const found = new Set<Syntax>();
  if (holes.length === 0) return found;
  const innermost = new Map<number, readonly (Syntax | undefined)[]>();
  walk(program, (node) => {
    const statements = statementsOf(node);
    for (const [index, statement] of statements.entries()) {
      for (const [start, end] of holes) {
        if (start < statement.start || end > statement.end) continue;
        const previous = start === statement.start ? statements[index - 1] : undefined;
        innermost.set(start, [previous, statement, end === statement.end ? statements[index + 1] : undefined]);
      }
    }
  });
  for (const statement of [...innermost.values()].flat()) if (statement) found.add(statement);
  return found;
}

/** `{{ name }}` parses as a block in a block, but only a template engine's tag is written so. */
export const isEngineTag = (node: Syntax, text: string): boolean =>
  node.type === "BlockStatement" &&
  text[node.start + 1] === "{" &&
  /^\{\{[^\n;]*\}\}$/.test(text.slice(node.start, node.end));
