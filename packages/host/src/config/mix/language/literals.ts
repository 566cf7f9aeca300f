import { type Expr, Kind } from "@dotfmt/plugin-elixir/expression";
import type { Value } from "./values.ts";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", s: " ", t: "\t", "\n": "" };
const CONSTANTS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["nil", null],
]);

const unescape = (text: string): string =>
  text.replace(/\\(.)/gs, (_escape, character: string) => ESCAPES[character] ?? character);

export const atomNamed = (name: string): Value =>
  CONSTANTS.has(name) ? (CONSTANTS.get(name) ?? null) : { atom: name };

/** The value of a string, a quoted atom or a sigil. Undefined for a sigil that is not known. */
export function quotedValue(quoted: Expr, interpolate: (body: Expr) => string): Value | undefined {
  const { kind, items, modifiers } = quoted;
  const sigil = kind === Kind.Sigil ? quoted.text : "s";
  const decode = (text: string): string => (/^[swc]$/.test(sigil) ? unescape(text) : text);
  const parts = items.map(({ head, text }) => (head ? interpolate(head) : decode(text)));
  const text = kind === Kind.String && items.length === 0 ? decode(quoted.text) : parts.join("");
  switch (sigil.toLowerCase()) {
    case "s":
    case "c":
      return kind === Kind.QuotedAtom || kind === Kind.QuotedKey ? { atom: text } : text;
    case "w":
      return (text.match(/\S+/g) ?? []).map((word) => (modifiers === "a" ? { atom: word } : word));
    case "r": {
      const flags = modifiers.replace(/[^ims]/g, "");
      return { regex: (flags && `(?${flags})`) + text };
    }
    default:
      return undefined;
  }
}
