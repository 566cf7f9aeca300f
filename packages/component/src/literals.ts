import { countWhile } from "@dotfmt/text";
import { parseSync, Visitor } from "oxc-parser";

interface Range {
  readonly start: number;
  readonly end: number;
}

const SHEET_LITERAL = /\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\([^"')]*\)|\/\/.*/g;

const sheetLiterals = (text: string): Range[] =>
  Array.from(text.matchAll(SHEET_LITERAL), ({ 0: literal, index }) => ({ start: index, end: index + literal.length }));

function scriptLiterals(text: string, sigil: string): Range[] {
  if (!/`|\/\*|\\\n/.test(text)) return [];
  const fileName = `file.${sigil === "js" ? "jsx" : sigil}`;
  const { program, comments } = parseSync(fileName, text, { sourceType: "module" });
  // A comment with a star on each line is the printer's to align.
  const literals: Range[] = comments.filter(({ value }) => /\n(?![ \t]*(?:\*|$))/.test(value));
  const add = ({ start, end }: Range): void => void literals.push({ start, end });
  new Visitor({ TemplateElement: add, Literal: add }).visit(program);
  return literals.sort((left, right) => left.start - right.start);
}

/** Gives each line of code a new indentation. A line that starts inside a string, template or comment keeps its own. */
export function reindent(text: string, sigil: string, change: (indentation: string) => string): string {
  const literals = /^[jt]sx?$/.test(sigil) ? scriptLiterals(text, sigil) : sheetLiterals(text);
  return text.replaceAll(/(?<=^|\n)(?!\n|$)[ \t]*/g, (indentation, offset: number) => {
    const literal: Range | undefined = literals[countWhile(literals, ({ start }) => start < offset) - 1];
    return literal && offset < literal.end ? indentation : change(indentation);
  });
}
