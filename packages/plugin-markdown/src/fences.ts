import type { Context } from "@dotfmt/plugin";
import type { Code, Nodes } from "mdast";
import { sigilOfFence } from "./language.ts";
import { parseMarkdown } from "./parse.ts";

const IGNORE = /^<!--\s*(?:prettier|oxfmt)-ignore(-start|-end)?\s*-->$/;

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The fences that name a language, in order, less those that an ignore comment covers. */
function findFences(node: Nodes, found: Code[] = []): Code[] {
  if (node.type === "code" && node.lang) found.push(node);
  let ignoring: string | undefined;
  for (const child of "children" in node ? node.children : []) {
    const comment = child.type === "html" ? IGNORE.exec(child.value.trim()) : null;
    if (comment) ignoring = comment[1] ?? (ignoring === "-start" ? ignoring : "next");
    else if (ignoring === "next") ignoring = undefined;
    else if (ignoring !== "-start") findFences(child, found);
  }
  return found;
}

const bodyStart = (fence: Code, text: string): number => text.indexOf("\n", fence.position?.start.offset) + 1;

async function formatFence(fence: Code, prose: string, offset: number, context: Context): Promise<Edit | undefined> {
  const sigil = sigilOfFence(fence.lang ?? "", context);
  if (sigil === undefined || fence.value.trim() === "") return undefined;

  // What precedes the closing marks is what the enclosing quotes and lists put before every line.
  const fenceEnd = fence.position?.end.offset ?? 0;
  const end = prose.lastIndexOf("\n", fenceEnd - 1) + 1;
  const closing = /^([> \t]*)(`{3,}|~{3,})$/.exec(prose.slice(end, fenceEnd));
  if (!closing) return undefined;
  const [, prefix, marks] = closing;

  const isNarrowed = prefix !== "" || context.sigil !== undefined;
  const lineLength = isNarrowed ? Math.max(1, context.lineLength - prefix.length) : undefined;
  const result = await context.embed({ sigil, text: `${fence.value}\n`, offset, lineLength, onError: "note" });
  if (result === undefined) return undefined;
  const lines = result.replace(/\n$/, "").split("\n");
  if (lines.some((line) => line.trimStart().startsWith(marks) && !fence.value.includes(line))) return undefined;
  const text = lines.map((line) => `${line === "" ? prefix.trimEnd() : prefix + line}\n`).join("");
  return { start: bodyStart(fence, prose), end, text };
}

/** Sends each fence of `prose` to its plugins. `source` is what `prose` was formatted from, where messages point. */
export async function formatFences(prose: string, source: string, context: Context): Promise<string> {
  const typed = findFences(parseMarkdown(source));
  const edits = await Promise.all(
    findFences(parseMarkdown(prose)).map((fence, index) =>
      formatFence(fence, prose, typed[index] ? bodyStart(typed[index], source) : 0, context),
    ),
  );
  let output = "";
  let end = 0;
  for (const edit of edits) {
    if (!edit) continue;
    output += prose.slice(end, edit.start) + edit.text;
    end = edit.end;
  }
  return output + prose.slice(end);
}
