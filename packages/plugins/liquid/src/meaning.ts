// What the engines make of a tag. The proof compares this, so it shares nothing with the speller.
import { trimLines } from "@dotfmt/markup";
import { words } from "@dotfmt/text";
import { isWholeBlock, type LiquidTag } from "./tag.ts";

const QUOTED = String.raw`"[^"]*"|'[^']*'`;
const wordsPartedBy = (marks: string): RegExp =>
  new RegExp(String.raw`(?:${QUOTED}|[^ \t\r\n"'${marks}])+|[^ \t\r\n]`, "g");

/** Only whitespace parts the words of a condition, so `a==b` is one. */
const WORDS = wordsPartedBy("");
const ARGUMENTS = wordsPartedBy("|,:");
/** Up to the first filter, a colon is part of a name. */
const VALUE = new RegExp(String.raw`^(?:${QUOTED}|[^|"'])*`);

const TAKE_ARGUMENTS = words(
  "when cycle for tablerow paginate render include section sections form content_for layout",
);

const split = (code: string, pattern: RegExp): string => code.match(pattern)?.join(" ") ?? "";

function meaningOfStatement(name: string, code: string): string {
  if (TAKE_ARGUMENTS.has(name)) return split(code, ARGUMENTS);
  if (name !== "" && name !== "echo" && name !== "assign") return split(code, WORDS);
  const value = VALUE.exec(code)?.[0] ?? "";
  const head = name === "assign" ? value.replace("=", " = ") : value;
  return `${split(head, WORDS)} ${split(code.slice(value.length), ARGUMENTS)}`;
}

/** In `{% liquid %}` each line is a tag. */
const meaningOfLines = (code: string): string =>
  trimLines(code)
    .split("\n")
    .map((line) => meaningOfStatement(/^\w*/.exec(line)?.[0] ?? "", line))
    .join("\n");

export function meaning(tag: LiquidTag): string {
  const { opener, code, closer, name } = tag;
  if (isWholeBlock(tag)) return (opener + closer).replaceAll(/\s/g, "") + (tag.isLiteral ? code : trimLines(code));
  if (tag.isLiteral) return opener + code + closer;
  if (name === "#") return `${opener} # ${trimLines(code.replace("#", ""))} ${closer}`;
  return `${opener} ${name === "liquid" ? meaningOfLines(code) : meaningOfStatement(name, code)} ${closer}`;
}
