import type { Document } from "../parse/document.ts";
import { Kind, type Token } from "../parse/token.ts";
import { dedent, trimSpace } from "../whitespace.ts";
import { type CodeLanguage, type CodeLine, readCodeLines } from "./code-lines.ts";

/** The body of a `script` or `style` element in a language that we know. */
export interface CodeBody {
  readonly language: CodeLanguage;
  readonly sigil: string;
  readonly lines: readonly CodeLine[];
  /** Whether a string or a literal block spans lines, so that the body cannot simply move. */
  readonly hasLiteralLines: boolean;
}

const SCRIPT_SIGILS: Readonly<Record<string, string>> = {
  "": "js",
  js: "js",
  module: "js",
  javascript: "js",
  ecmascript: "js",
  babel: "jsx",
  jsx: "jsx",
  ts: "ts",
  typescript: "ts",
  tsx: "tsx",
  json: "json",
  importmap: "json",
  speculationrules: "json",
};
const STYLE_SIGILS: Readonly<Record<string, string>> = { "": "css", css: "css", scss: "scss", less: "less" };

/** The sigil for a body, by the last word of its element's `lang` or `type`, such as `json` for `application/ld+json`. */
export function sigilOfBody(element: CodeLanguage, declared: string): string | undefined {
  const sigils = element === "script" ? SCRIPT_SIGILS : STYLE_SIGILS;
  if (declared === "") return sigils[""];
  const value = declared
    .replaceAll(/["'\s]/g, "")
    .toLowerCase()
    .split(";")[0];
  const word = value.slice(Math.max(value.lastIndexOf("/"), value.lastIndexOf("+")) + 1).replace(/^x-/, "");
  return Object.hasOwn(sigils, word) ? sigils[word] : undefined;
}

/** The value of `lang` or `type`. Undefined where it is computed, or where the body is data for the script in `src`. */
function declaredLanguage({ source, tokens }: Document, bodyIndex: number): string | undefined {
  const found = new Map<string, string>();
  for (let index = bodyIndex - 2; index >= 0 && tokens[index].inTag; index--) {
    const { start, end, tags } = tokens[index];
    const match = /^(type|lang|src)\s*=(.*)$/is.exec(source.slice(start, end));
    if (!match) continue;
    if (match[1].toLowerCase() === "src") {
      if (trimSpace(source.slice(tokens[bodyIndex].start, tokens[bodyIndex].end)) === "") continue;
      return undefined;
    }
    if (tags.length > 0 || match[2] === "") return undefined;
    found.set(match[1].toLowerCase(), match[2]);
  }
  return found.get("lang") ?? found.get("type") ?? "";
}

export function codeBodyAt(document: Document, index: number): CodeBody | undefined {
  const { source, tokens } = document;
  const { kind, type, start, end, tags } = tokens[index];
  const { name } = type;
  if (kind !== Kind.Body || (name !== "script" && name !== "style")) return undefined;
  if (tokens[index - 1].kind !== Kind.TagEnd || tokens[index + 1].kind !== Kind.EndTag) return undefined;
  const declared = declaredLanguage(document, index);
  const sigil = declared === undefined ? undefined : sigilOfBody(name, declared);
  if (sigil === undefined) return undefined;
  const lines = readCodeLines(source, start, end, tags, name);
  return { language: name, sigil, lines, hasLiteralLines: lines.some((line) => line.within === "literal") };
}

/** A body's lines without their shared indentation, and without blank lines around them. */
export function dedentBody(text: string): string[] {
  const [first, ...rest] = text.split("\n");
  const lines = [trimSpace(first), ...dedent(rest).lines].map((line) => line.trimEnd());
  const from = lines.findIndex((line) => line !== "");
  return from === -1 ? [] : lines.slice(from, lines.findLastIndex((line) => line !== "") + 1);
}

/** What the plugin for a body's language gets. Dedenting would change a string that spans lines. */
export function regionOf(source: string, token: Token, body: CodeBody): { text: string; offset: number } {
  const typed = source.slice(token.start, token.end);
  if (body.hasLiteralLines) return { text: typed, offset: token.start };
  return { text: `${dedentBody(typed).join("\n")}\n`, offset: token.end - typed.trimStart().length };
}
