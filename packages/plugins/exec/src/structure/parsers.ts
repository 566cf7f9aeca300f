// oxlint-disable-next-line typescript/triple-slash-reference -- packages that import this one need it too
/// <reference path="./wasm.d.ts" />
import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { loadOnce } from "@dotfmt/plugin";
import { Language, Parser } from "web-tree-sitter";

const INCLUDED = new Map<string, () => Promise<{ default: Uint8Array }>>([
  ["go", () => import("tree-sitter-go/tree-sitter-go.wasm")],
  ["python", () => import("tree-sitter-python/tree-sitter-python.wasm")],
  ["ruby", () => import("tree-sitter-ruby/tree-sitter-ruby.wasm")],
  ["rust", () => import("tree-sitter-rust/tree-sitter-rust.wasm")],
  ["scala", () => import("tree-sitter-scala/tree-sitter-scala.wasm")],
]);

const initialize = loadOnce(() => Parser.init());
const parsers = new Map<string, Promise<Parser>>();

async function loadParser(grammar: string): Promise<Parser> {
  await initialize();
  const bytes = (await INCLUDED.get(grammar)?.())?.default ?? readFileSync(grammar);
  return new Parser().setLanguage(await Language.load(bytes));
}

/** Takes the name of a language whose grammar is included, or a grammar's path from `directory`. */
export function parserFor(grammar: string, directory: string): Promise<Parser> {
  const path = INCLUDED.has(grammar) ? undefined : resolve(directory, grammar);
  const stats = path === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
  if (path !== undefined && !stats) throw new Error(`cannot find the grammar ${path}`);
  const key = `${path ?? grammar} ${stats?.mtimeMs}`;
  const parser = parsers.get(key) ?? loadParser(path ?? grammar);
  parsers.set(key, parser);
  return parser;
}
