// The lax parser takes almost anything, and what it makes of a mistake can hang on a space. So only code that is well
// formed is given regular spaces.
import { holdsTable } from "@dotfmt/markup";

const STRING = String.raw`"[^"]*"|'[^']*'`;
const VALUE = String.raw`(?:${STRING}|\([\w.-]+\)|(?:[\w-]|\[(?:${STRING}|[\w.-]+)\])(?:[\w.?-]|\[(?:${STRING}|[\w.-]+)\])*)`;
const ARGUMENT = String.raw`(?:\w+\s*:\s*)?${VALUE}`;
const ARGUMENTS = String.raw`${ARGUMENT}(?:\s*,\s*${ARGUMENT})*`;
const FILTERED = String.raw`${VALUE}(?:\s*\|\s*\w+(?:\s*:\s*${ARGUMENTS})?)*`;
/** Words and arguments, with or without commas: `'card' with item as a, b: 1`. */
const OPTIONS = String.raw`(?:(?:\s*,\s*|\s+)${ARGUMENT})*(?:\s*,)?`;
/** `a==b` is one word to the lax parser, and it stays one. */
const CONDITION = String.raw`(?:\s+(?:${STRING}|[^\s"'|,:])+)+`;

const form = (pattern: string): RegExp => new RegExp(String.raw`^\s*${pattern}\s*$`);
const forms = (names: string, pattern: string): [string, RegExp][] =>
  names.split(" ").map((name) => [name, form(name + pattern)]);

const FORMS: ReadonlyMap<string, RegExp> = new Map([
  ["", form(FILTERED)],
  ...forms("echo", String.raw`\s+${FILTERED}`),
  ...forms("assign", String.raw`\s+[\w-]+\s*=\s*${FILTERED}`),
  ...forms("if elsif unless case capture increment decrement", CONDITION),
  ...forms("when cycle", String.raw`\s+(?:(?:${STRING})\s*:\s*)?${VALUE}(?:(?:\s*,\s*|\s+or\s+)${VALUE})*`),
  ...forms("for tablerow", String.raw`\s+[\w-]+\s+in\s+${VALUE}${OPTIONS}`),
  ...forms("paginate", String.raw`\s+${VALUE}${OPTIONS}`),
  // Jekyll's `include` has a bare file name, and a syntax of its own.
  ...forms("render include section sections form content_for layout", String.raw`\s+(?:${STRING})${OPTIONS}`),
]);

const MAY_BE_IRREGULAR = /\S\||[|:,]\S| [:,]|\S[ \t][ \t]|\S\t|^\s*assign\s+[\w-]+(?:=| =\S)/;

/** A quick look, which most tags pass, for code that needs no other spaces. */
export const isRegular = (code: string): boolean => !MAY_BE_IRREGULAR.test(code);

const SPACING = new RegExp(String.raw`${STRING}|\s*\n\s*|[ \t]*([|:,])[ \t]*|[ \t]+`, "g");
const ASSIGNMENT = /^(\s*assign [\w-]+) ?= ?(?=\S)/;

function respace(match: string, mark: string | undefined, at: number, code: string): string {
  if (mark === undefined) return /^[ \t]+$/.test(match) ? " " : match;
  const before = mark === "|" && !/\s/.test(code[at - 1]) ? " " : "";
  return before + mark + (/[\r\n]/.test(code.charAt(at + match.length)) ? "" : " ");
}

/** One space between words, around `|` and an assignment's `=`, and after `:` and `,`. Line breaks stay. */
export function withRegularSpaces(name: string, code: string): string {
  if (isRegular(code) || !FORMS.get(name)?.test(code) || holdsTable(code)) return code;
  const spaced = code.replaceAll(SPACING, respace);
  if (name !== "assign") return spaced;
  const assigned = spaced.replace(ASSIGNMENT, "$1 = ");
  // Spaces before the `=` line it up with its neighbours', if nothing else is irregular.
  return code.replace(/ +=/, " =") === assigned ? code : assigned;
}
