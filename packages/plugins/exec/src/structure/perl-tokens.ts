import type { Node } from "@dotfmt/plugin";
import { lexPerl, type PerlToken } from "@dotfmt/text/perl";
import { commentNode } from "./tokens.ts";

const isMark = (token: PerlToken | undefined, marks: string): boolean =>
  token?.type === "mark" && marks.includes(token.value);

function nodeOf({ type, value, offset }: PerlToken): Node {
  if (type === "comment") return commentNode(value, offset);
  // A list of words may be indented, and its brackets padded.
  return { type, value: type === "words" ? value.slice(1, -1).trim().replaceAll(/\s+/g, " ") : value, offset };
}

/** Without the semicolons that perltidy adds and drops: those beside a brace, and those of empty statements. */
export function perlTokens(source: string): Node[] {
  const { tokens } = lexPerl(source);
  const code = tokens.filter(({ type }) => type !== "comment" && type !== "here-document" && type !== "documentation");
  const idle = new Set(
    code.filter(
      (token, index) => isMark(token, ";") && (isMark(code[index - 1], "{;}") || isMark(code[index + 1], "}")),
    ),
  );
  return tokens.filter((token) => !idle.has(token)).map(nodeOf);
}
