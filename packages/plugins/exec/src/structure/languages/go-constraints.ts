import type { Node } from "@dotfmt/plugin";
import { leaf } from "../reader.ts";
import type { Syntax } from "../syntax.ts";

export const isBuildConstraint = (comment: string): boolean => /^\/\/(?:go:build|\s*\+build)(?:\s|$)/.test(comment);

/** `// +build a,b c` is `//go:build a && b || c`. */
const modernized = (line: string): string =>
  `(${
    line
      .replace(/^\/\/\s*\+build/, "")
      .trim()
      .split(/\s+/)
      .join("||")
      .replaceAll(",", "&&") || "ignore"
  })`;

/** An expression with only the parentheses that it needs. */
function simplified(expression: string): string {
  const tokens = expression.match(/&&|\|\||[!()]|[^\s!()&|]+/g) ?? [];
  // Each gives its alternatives.
  const readList = (operator: string, readItem: () => string[]): string[][] => {
    const items = [readItem()];
    while (tokens[0] === operator && tokens.shift()) items.push(readItem());
    return items;
  };
  const readTerm = (): string[] => {
    const token = tokens.shift() ?? "";
    if (token === "!") return [`!(${readTerm().join("||")})`];
    if (token !== "(") return [token];
    const inner = readAny();
    tokens.shift();
    return inner;
  };
  const readEvery = (): string[] => {
    const terms = readList("&&", readTerm);
    return terms.length === 1
      ? terms[0]
      : [terms.map((term) => (term.length > 1 ? `(${term.join("||")})` : term[0])).join("&&")];
  };
  const readAny = (): string[] => readList("||", readEvery).flat();
  return readAny().join("||") + tokens.join(" ");
}

/** What a file's build constraints say. gofmt writes a `//go:build` line from the older form, and the reverse. */
export function buildConstraintOf(comments: readonly Syntax[]): Node[] {
  if (comments.length === 0) return [];
  const lines = comments.map(({ text }) => text);
  const modern = lines.filter((line) => line.startsWith("//go:")).map((line) => `(${line.slice("//go:build".length)})`);
  const expression = (modern.length > 0 ? modern : lines.map(modernized)).join("&&");
  return [leaf("build constraint", simplified(expression), comments[0].offset)];
}
