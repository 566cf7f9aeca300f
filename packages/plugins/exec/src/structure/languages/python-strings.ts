import type { Node } from "@dotfmt/plugin";
import { joinTexts, partsOf } from "../literal.ts";
import { group, leaf, type Reader, type Rule } from "../reader.ts";
import { childOf, endOf, type Syntax } from "../syntax.ts";

const LETTER_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const ESCAPE =
  /\\(?:([0-7]{1,3})|x(\p{AHex}{2})|u(\p{AHex}{4})|U(00(?:0\p{AHex}|10)\p{AHex}{4})|N\{([^}]*)\}|[\n\\'"abfnrtv])|\{\{|\}\}/gu;

/** The value of a piece of a string, whose prefix is in lower case. */
export function decode(text: string, prefix: string): string {
  return text.replaceAll(ESCAPE, (all, octal?: string, byte?: string, short?: string, long?: string, name?: string) => {
    if (all[0] !== "\\") return /[ft]/.test(prefix) ? all[0] : all;
    if (prefix.includes("r") || (prefix.includes("b") && (short ?? long ?? name) !== undefined)) return all;
    // No source holds a NUL, so this stands for no other text.
    if (name !== undefined) return `\0${name.toUpperCase()}\0`;
    const hex = byte ?? short ?? long;
    if (octal === undefined && hex === undefined) return LETTER_ESCAPES[all[1]];
    return String.fromCodePoint(octal === undefined ? parseInt(hex ?? "", 16) : parseInt(octal, 8));
  });
}

/** A string's prefix in lower case, and the offsets between its quotes. */
export function anatomyOf(node: Syntax): { prefix: string; span: [number, number] } {
  const [opener = "", prefix = "", quotes = ""] = /^(\w*)("""|'''|["'])/.exec(node.text) ?? [];
  return { prefix: prefix.toLowerCase(), span: [node.offset + opener.length, endOf(node) - quotes.length] };
}

function readField(field: Syntax, reader: Reader): Node[] {
  // `{a = }` prints its own text.
  if (childOf(field, "=")) return [leaf("field", field.text, field.offset)];
  const parts = field.children.flatMap((child) => {
    if (child.type !== "format_specifier") return reader.read(child, field);
    const fields = child.children.filter(({ type }) => type === "format_expression");
    return group(
      child.type,
      child,
      partsOf(child, [child.offset, endOf(child)], fields, (inner) => readField(inner, reader)),
    );
  });
  return group("field", field, parts);
}

/** Strings that stand side by side are one, and each counts by its value. */
export const readString: Rule = (node, reader) => {
  const strings = node.type === "string" ? [node] : node.children.filter(({ type }) => type !== "line_continuation");
  const parts = strings.flatMap((string) => {
    const { prefix, span } = anatomyOf(string);
    const fields = string.children.filter(({ type }) => type === "interpolation");
    return partsOf(
      string,
      span,
      fields,
      (field) => readField(field, reader),
      (text) => decode(text, prefix),
    );
  });
  const { prefix } = anatomyOf(strings[0]);
  return group(prefix.includes("b") ? "bytes" : prefix.includes("t") ? "template" : "string", node, joinTexts(parts));
};
