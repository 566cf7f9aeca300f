import { trimSpace } from "@dotfmt/markup";
import { padTag, type Tag } from "@dotfmt/markup/kit";
import type { Kind } from "./lexer.ts";
import { logicalLinesOf, scanPython } from "./python-scan.ts";

export interface Style {
  /** One level of indentation. */
  readonly level: string;
  /** Whether tabs that indent Python become levels too. */
  readonly replacesTabs: boolean;
  /** Whether the spaces after a `%` show how deep its line is nested. */
  indentsInside: boolean;
}

/** A block whose lines stand in from its `%>` gets to stand one level in. Its statements keep their relation. */
function indentPython(code: string, { level, replacesTabs }: Style): string {
  if (!code.includes("\n")) return code;
  const [first, ...lines] = code.split("\n");
  const last = lines.pop() ?? "";
  const margin = logicalLinesOf(code, scanPython(code)).find(({ isComment }) => !isComment)?.indentation ?? "";
  const standsIn = (first + last).trim() === "" && margin.length > last.length && margin.startsWith(last);
  if (!standsIn || !lines.every((line) => line.startsWith(margin) || line.trim() === "")) return code;
  const indented = lines.map((line) => {
    const own = line.slice(margin.length);
    if (own.trim() === "") return "";
    return last + level + (replacesTabs ? own.replace(/^\t+/, (tabs) => level.repeat(tabs.length)) : own);
  });
  return [first, ...indented, last].join("\n");
}

/** `${name}` and `${name | h}`. */
function spellExpression(tag: Tag, code: string): string {
  const bar = code.includes("|") ? scanPython(code).bar : -1;
  if (bar === -1) return padTag(tag, code, "");
  const before = code.slice(0, bar);
  const after = code.slice(bar + 1);
  // A bar that starts or ends a line stays there.
  if (before.slice(before.trimEnd().length).includes("\n") || /^[ \t\r]*(?:\n|$)/.test(after))
    return padTag(tag, code, "");
  return padTag(tag, `${before.trimEnd()} | ${after.trimStart()}`, "");
}

const VALUE_OR_GAP = /"[^"]*"|'[^']*'|[ \t]*=[ \t]*(?=["'])|\n[ \t]*|[ \t]+/g;

/** One space between attributes, and none around their equals signs. A space before `/>` is the author's choice. */
function spellStartTag({ opener, closer }: Tag, code: string): string {
  const spaced = code.replaceAll(VALUE_OR_GAP, (found, at: number) => {
    if (!" \t=".includes(found[0])) return found;
    if (found.includes("=")) return "=";
    const next = code.at(at + found.length);
    return next === "\n" || (next === undefined && closer === ">") ? "" : " ";
  });
  return opener + spaced + closer;
}

/** The space after a backslash is all that keeps it from escaping the line break. */
const trimEnd = (line: string): string =>
  line.trimEnd().endsWith("\\") ? line : line.replace(/(?<![ \t])[ \t]+$/, "");

function spellControlLine(code: string, indentsInside: boolean): string {
  const statement = code.trimStart();
  const lead = indentsInside ? code.slice(0, -statement.length) : "";
  return trimEnd(`%${lead || " "}${statement.replace(/^(\w+)[ \t]+/, "$1 ")}`);
}

export function spell(tag: Tag<Kind>, code: string, style: Style): string {
  const { opener, closer } = tag;
  if (tag.isLiteral) return opener + code + closer;
  switch (tag.data) {
    case "expression":
      return spellExpression(tag, code);
    case "python":
      return padTag(tag, indentPython(code, style));
    case "line":
      return spellControlLine(code, style.indentsInside);
    case "line comment":
      return trimEnd(opener + code);
    case "start":
      return spellStartTag(tag, code);
    case "end":
      return opener + trimSpace(code) + closer;
    default:
      return opener + code + closer;
  }
}
