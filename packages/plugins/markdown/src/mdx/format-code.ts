import type { Context } from "@dotfmt/plugin";
import { applyThoseThatHold, editsToward } from "../printer/edits.ts";
import { blocksOf, lineStartOf, parseRemembered } from "./blocks.ts";
import { type Code, type CodeNode, isCode } from "./meaning.ts";
import { childrenOf, endOf, type Part, startOf } from "./parse.ts";
import { sigilOf } from "./regions.ts";

const IGNORE = /^\s*\/\*\s*(?:prettier|oxfmt)-ignore(-start|-end)?\s*\*\/\s*$/;

/** The code among `parts`, at any depth, that no comment says to leave. */
function findCode(parts: readonly Part[]): Code[] {
  let isInRange = false;
  let isNextIgnored = false;
  return parts.flatMap((part) => {
    const isIgnored = isInRange || isNextIgnored;
    const comment = part.type === "mdxFlowExpression" ? IGNORE.exec(part.value) : null;
    if (comment?.[1]) isInRange = comment[1] === "-start";
    isNextIgnored = comment !== null && !comment[1];
    return isIgnored ? [] : isCode(part) ? [part] : findCode(childrenOf(part));
  });
}

/** The lines that hold some code, and what its quotes, lists and elements put before each. */
interface Place {
  readonly start: number;
  readonly end: number;
  readonly prefix: string;
}

function placeOf(code: Code, text: string): Place | undefined {
  if (code.type === "mdxjsEsm") return { start: startOf(code), end: endOf(code), prefix: "" };
  const closing = lineStartOf(text, endOf(code) - 1);
  const prefix = /^([> \t]*)(?:`{3,}|~{3,})\s*$/.exec(text.slice(closing, endOf(code)))?.[1];
  const start = text.indexOf("\n", startOf(code)) + 1;
  return prefix === undefined || start >= closing ? undefined : { start, end: closing - 1, prefix };
}

async function formatCode(
  code: Code,
  { prefix }: Place,
  offset: number,
  context: Context,
): Promise<string | undefined> {
  const sigil = sigilOf(code, context);
  if (sigil === undefined || code.value.trim() === "") return undefined;
  const text = `${code.value}\n`;
  const isNarrowed = prefix !== "" || context.sigil !== undefined;
  const lineLength = isNarrowed ? Math.max(1, context.lineLength - prefix.length) : undefined;
  const result = await context.embed({ sigil, text, offset, lineLength, onError: "note" });
  if (result === undefined || result === text) return undefined;
  const lines = result.replace(/\n$/, "").split("\n");
  return lines.map((line) => (line === "" ? prefix.trimEnd() : prefix + line)).join("\n");
}

/** Sends fences, imports and exports to their plugins. `prose` has the same blocks as `source`, which messages point into. */
export async function formatRegions(prose: string, source: string, context: Context): Promise<string> {
  const typed = findCode(parseRemembered(source).blocks);
  const pieces: string[] = [];
  const wanted: (string | Promise<string>)[] = [];
  let copied = 0;
  for (const [index, code] of findCode(parseRemembered(prose).blocks).entries()) {
    const place = placeOf(code, prose);
    if (!place) continue;
    const [above, own] = [prose.slice(copied, place.start), prose.slice(place.start, place.end)];
    const offset = placeOf(typed[index], source)?.start ?? startOf(typed[index]);
    pieces.push(above, own);
    wanted.push(
      above,
      formatCode(code, place, offset, context).then((result) => result ?? own),
    );
    copied = place.end;
  }
  pieces.push(prose.slice(copied));
  const edits = editsToward(pieces, await Promise.all([...wanted, prose.slice(copied)]));
  if (edits.length === 0) return prose;
  const anyCode: CodeNode = (code) => ({ type: "code", value: sigilOf(code, context) ?? code.value });
  const meaning = blocksOf(prose, anyCode).meanings.join();
  return applyThoseThatHold(pieces, edits, (text) => blocksOf(text, anyCode).meanings.join() === meaning).join("");
}
