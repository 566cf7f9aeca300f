import { assertShallow } from "@dotfmt/oxfmt";
import { SourceError } from "@dotfmt/plugin";

type Fields = Readonly<Record<string, unknown>>;

const NOT_MEANING = new Set(["start", "end", "loc", "name_loc", "extra", "leadingComments", "trailingComments"]);

export const commentText = (text: string): string =>
  text
    .split("\n")
    .map((line) => line.trim())
    .join("\n");

function spellLiteral({ regex, bigint, value }: Fields): string {
  if (!regex) return bigint ? `${String(value ?? bigint)}n` : `${typeof value} ${JSON.stringify(String(value))}`;
  const { pattern, flags } = regex as { pattern: string; flags: string };
  return `/${pattern}/${[...flags].sort().join("")}`;
}

/** A key is the same with or without its quotes. */
function spellKey(key: Fields): string {
  const isName = key.type === "Identifier" || key.type === "Literal";
  return isName ? JSON.stringify(String(key.name ?? key.value)) : spellTree(key);
}

/** An ESTree as one string, without what a printer may change: places, quotes, parentheses and the form of numbers. */
export function spellTree(tree: unknown): string {
  if (typeof tree !== "object" || tree === null) return JSON.stringify(tree ?? null);
  if (Array.isArray(tree)) return `[${tree.map(spellTree).join()}]`;
  const node = tree as Fields;
  if (node.type === "Literal") return spellLiteral(node);
  let fields = "";
  for (const name of Object.keys(node).sort()) {
    const content = node[name];
    if (!content || NOT_MEANING.has(name)) continue;
    fields += `${name}:${name === "key" && !node.computed ? spellKey(content as Fields) : spellTree(content)} `;
  }
  return `{${fields}}`;
}

/** Refuses a piece of code that is nested too deeply for the native libraries. */
export async function assertShallowCode(source: string, start: number, end: number): Promise<void> {
  try {
    await assertShallow("file.ts", source.slice(start, end));
  } catch (error) {
    throw error instanceof SourceError ? new SourceError(error.message, start + error.offset) : error;
  }
}
