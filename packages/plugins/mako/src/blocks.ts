import { readsWhitespace } from "@dotfmt/markup";
import type { BlockRule, Flow, Macros, Step, TagText } from "@dotfmt/markup/kit";
import { SourceError } from "@dotfmt/plugin";
import { keywordOf, type MakoTag } from "./lexer.ts";
import { scanPython } from "./python-scan.ts";

const opens = (keyword: string, rule: BlockRule): readonly Step[] => [{ opens: `%${keyword}`, ...rule }];
const closes = (keyword: string): readonly Step[] => [{ closes: `%${keyword}` }];
const CONTINUES: readonly Step[] = [{ continues: true }];

const CONTROL_LINES: ReadonlyMap<string, readonly Step[]> = new Map([
  ["if", opens("if", { flow: "choice" })],
  ["for", opens("for", { flow: "loop" })],
  ["while", opens("while", { flow: "loop" })],
  ["with", opens("with", { flow: "choice", exhaustive: true })],
  // An exception may end its body anywhere.
  ["try", opens("try", { flow: "slot" })],
  ["else", [{ continues: true, catchesAll: true }]],
  ...["elif", "except", "finally"].map((keyword) => [keyword, CONTINUES] as const),
  ...["if", "for", "while", "with", "try"].map((keyword) => [`end${keyword}`, closes(keyword)] as const),
]);

export function describeControlLine(tag: MakoTag): void {
  tag.steps = CONTROL_LINES.get(/^[ \t]*(\w*)/.exec(tag.code)?.[1] ?? "");
  if (!tag.steps)
    throw new SourceError(
      "a line that starts with % must open, continue or end a block; %% prints a percent sign",
      tag.start,
    );
  if (!tag.code.includes("\n")) return;
  tag.isLiteral = scanPython(tag.code).mayHoldTallString || /\n\s*$/.test(tag.code);
}

const ATTRIBUTE = /(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')|\w+|"[^"]*"|'[^']*'/g;

function attributeOf({ code }: TagText, wanted: string): string | undefined {
  for (const [, name, double, single] of code.matchAll(ATTRIBUTE)) if (name === wanted) return double ?? single;
  return undefined;
}

const nameOf = (tag: TagText): string | undefined => /\w+/.exec(attributeOf(tag, "name") ?? "")?.[0];

/** The def that `<%call expr="card()">` or `<%lib:card>` hands its body to. */
function calleeOf(tag: TagText, keyword: string): string {
  if (keyword !== "call") return keyword.slice(keyword.lastIndexOf(":") + 1);
  return /(\w+)\s*\($/.exec(attributeOf(tag, "expr")?.match(/^[^(]{0,200}\(/)?.[0] ?? "")?.[1] ?? "";
}

/** `trim` strips the edges, and the others pass markup on as it is. */
const HARMLESS_FILTERS = /^[\s,]*(?:(?:trim|n|str|unicode|decode\.\w+)\b[\s,]*)*$/;

/** Whether code gets the body's output as a string, in which every space may count. */
const isHandedToCode = (tag: TagText): boolean =>
  !HARMLESS_FILTERS.test(attributeOf(tag, "filter") ?? "") ||
  attributeOf(tag, "decorator") !== undefined ||
  (attributeOf(tag, "buffered") ?? "False") !== "False";

const CAPTURE = /\bcapture\s*\(\s*(?:\w+\.)*(\w+)/g;

/** The names of the defs that a file captures as strings. `body` stands for the bodies of calls. */
export const findCaptured = (source: string): ReadonlySet<string> =>
  new Set(Array.from(source.matchAll(CAPTURE), ([, name]) => name));

/** The names by which code can call the file's defs and those that it imports. `*` stands for any. */
export function findDefNames(tags: readonly MakoTag[]): ReadonlySet<string> {
  const declaring = tags.filter((tag) => tag.data === "start" && /^(?:def|block|namespace)\s/.test(tag.code));
  return new Set(
    declaring.flatMap((tag) => `${nameOf(tag) ?? ""} ${attributeOf(tag, "import") ?? ""}`.match(/\w+|\*/g) ?? []),
  );
}

const SILENT_TAGS = new Set(["def", "namespace", "inherit", "page"]);

function flowOf(tag: TagText, keyword: string): Flow {
  if (keyword === "block" || keyword === "text") return nameOf(tag) === undefined ? "choice" : "slot";
  return SILENT_TAGS.has(keyword) ? "apart" : "slot";
}

export function describeStartTag(tag: MakoTag, captured: ReadonlySet<string>, rawBlocks: readonly string[]): void {
  const keyword = keywordOf(tag);
  tag.isLiteral = tag.code.includes("\n") && scanPython(tag.code).mayHoldTallString;
  // The name of a parent tells what the page is.
  if (keyword === "inherit" && !tag.code.includes("${")) tag.name = "extends";
  if (tag.closer === "/>") {
    if (SILENT_TAGS.has(keyword)) tag.role = "silent";
    return;
  }
  const isCall = keyword === "call" || keyword.includes(":");
  const name = isCall ? calleeOf(tag, keyword) : (nameOf(tag) ?? "");
  const isRead = isCall ? readsWhitespace(name) || captured.has("body") : captured.has(name) || isHandedToCode(tag);
  const keeps = isRead || keyword === "text" || rawBlocks.includes(name) ? "everything" : undefined;
  tag.steps = [{ opens: keyword, flow: flowOf(tag, keyword), exhaustive: true, keeps }];
}

export const MACROS: Macros = {
  definedBy: ({ name, open }) => (name === "def" || name === "block" ? nameOf(open) : undefined),
  calledIn: ({ code, role }) => (role === "comment" ? [] : (code.match(/\w+/g) ?? [])),
};
