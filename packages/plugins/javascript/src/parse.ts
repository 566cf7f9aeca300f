import { assertShallow } from "@dotfmt/oxfmt";
import { type Context, SourceError } from "@dotfmt/plugin";
import { type Comment, type Node as Syntax, parse, type ParserOptions, type Program, visitorKeys } from "oxc-parser";
import { fileNameFor } from "./dialect.ts";

export interface Script {
  readonly text: string;
  readonly program: Program;
  readonly comments: readonly Comment[];
}

export async function parseScript(text: string, context: Context): Promise<Script> {
  const fileName = fileNameFor(context);
  await assertShallow(fileName, text);
  // oxfmt takes JSX in any JavaScript, and a `return` outside a function.
  const options: ParserOptions = { preserveParens: false, lang: fileName.endsWith("js") ? "jsx" : undefined };
  let firstError: SourceError | undefined;
  for (const sourceType of ["unambiguous", "commonjs", "module"] as const) {
    const { program, comments, errors } = await parse(fileName, text, { ...options, sourceType });
    const isRecovered =
      program.body.length > 0 && errors.every(({ message }) => message.includes("'return' statement"));
    if (errors.length === 0 || isRecovered) return { text, program, comments };
    firstError ??= new SourceError(errors[0].message, errors[0].labels[0]?.start ?? 0);
  }
  throw firstError;
}

/** A node's fields by name, for code that treats all kinds alike. */
export const fieldsOf = (node: Syntax): Readonly<Record<string, unknown>> => node as unknown as Record<string, unknown>;

/** Calls `visit` on each child, in the order of the node's fields. */
export function forEachChild(node: Syntax, visit: (child: Syntax) => void): void {
  for (const key of visitorKeys[node.type]) {
    const content = fieldsOf(node)[key] as Syntax | (Syntax | null)[] | null | undefined;
    if (!Array.isArray(content)) {
      if (content) visit(content);
      continue;
    }
    for (const child of content) if (child) visit(child);
  }
}

/** Calls `visit` on a node and all below it, each after its parent. */
export function walk(root: Syntax, visit: (node: Syntax) => void): void {
  const pending = [root];
  const push = (child: Syntax): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    forEachChild(node, push);
  }
}
