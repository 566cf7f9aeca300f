import { holdsTable } from "@dotfmt/markup";

/** A string, or a segment of a path in square brackets. */
export const QUOTED: RegExp = /"(?:\\"|[^"])*"|'(?:\\'|[^'])*'|\[(?:\\\]|[^\]])*\]/;

const QUOTED_OR_GAP = new RegExp(String.raw`${QUOTED.source}|[ \t\r\n]+`, "g");
const ALL_QUOTED = new RegExp(QUOTED, "g");
/** Paths, strings and brackets, and perhaps block parameters. Quoted parts are reduced to `"` and `_` before. */
const ARGUMENTS = /^(?:[^\s"'()=|[\]{}~]+(?=[\s)=]|$)|"|[\s()=])*(?:\|(?<=\sas\s+\|)[\w\s-]+\|\s*)?$/;
const MAY_BE_IRREGULAR = /\S(?: {2}|\t| [=)])|[=(] |\| .*\|| \|\s*$/;
/** Handlebars reads these as values before a space, and as names before a sign. */
const ENDS_IN_VALUE = /(?:^|[\s(=|])(?:true|false|null|undefined|-?[\d.]+|\.+)$|[/.]$/;
const LONGEST_VALUE = 40;

/** The code of a tag with one space between arguments, and none inside brackets or bars or around an equals sign. */
export function withRegularSpaces(code: string): string {
  if (!MAY_BE_IRREGULAR.test(code) || holdsTable(code)) return code;
  if (!ARGUMENTS.test(code.replaceAll(ALL_QUOTED, (quoted) => (quoted[0] === "[" ? "_" : '"')))) return code;
  const last = code.trimEnd().length - 1;
  return code.replaceAll(QUOTED_OR_GAP, (found, at: number) => {
    const end = at + found.length;
    if (found.trim() !== "" || found.includes("\n") || at === 0 || at > last) return found;
    const [before, after] = [code[at - 1], code[end]];
    if (before === "(" || before === "=" || after === ")" || (before === "|" && end < last)) return "";
    const joins = after === "=" || (after === "|" && end === last);
    return joins && !ENDS_IN_VALUE.test(code.slice(Math.max(0, at - LONGEST_VALUE), at)) ? "" : " ";
  });
}
