import type { FoundTag } from "@dotfmt/markup/kit";
import type { MakoTag } from "./lexer.ts";
import { type LogicalLine, logicalLinesOf, scanPython } from "./python-scan.ts";

/** A name needs no formatter, and one would take a string for a docstring and trim it. */
const NO_REGION = /^\s*(?:[\w.]*\s*(?:\||$)|[(\s]*[a-z]{0,2}["'])/i;

export function describeExpression(tag: MakoTag): void {
  const { code } = tag;
  if (/[\n#]/.test(code)) {
    const scan = scanPython(code);
    // Mako parses it as statements first, so a line outside all brackets may not be indented.
    tag.isLiteral = scan.mayHoldTallString || scan.hasComment || logicalLinesOf(code, scan).length > 1;
  }
  if (!NO_REGION.test(code)) tag.sigil = "python";
}

const JUMPS = /(?:^|[:;]\s*)(?:return|break|continue)\b/;
const CALLEE = /(?<![\w.])(\w+)[\w.]*\(/g;
/** These reach the page's buffer, or defs that print when they are called. */
const PRINTERS = new Set(["self", "local", "parent", "next", "caller", "__M_writer"]);

/** `names` are those of the file's defs and namespaces. */
function roleOf(code: string, statements: readonly LogicalLine[], names: ReadonlySet<string>): FoundTag["role"] {
  for (const [call, name] of code.matchAll(CALLEE))
    if (PRINTERS.has(name) || names.has(name) || names.has("*") || call === "context.write(") return "prints";
  return statements.some(({ text }) => JUMPS.test(text)) ? "jumps" : "silent";
}

/**
 * Mako expands tabs, and then strips the first statement's indentation from each line that has it. So the statements
 * can move together only if all have it, and if what they have beyond it does not mix tabs and spaces.
 */
function canMove(code: string, statements: readonly LogicalLine[]): boolean {
  if (/\S[ ]*\t/.test(code)) return false;
  if (statements.length < 2) return true;
  const [{ start, indentation: margin }] = statements;
  if (start === 0 || !statements.every(({ indentation }) => indentation.startsWith(margin))) return false;
  return /^(?: *|\t*)$/.test(statements.map(({ indentation }) => indentation.slice(margin.length)).join(""));
}

export function describePython(tag: MakoTag, names: ReadonlySet<string>): void {
  const { code } = tag;
  const scan = scanPython(code);
  const lines = logicalLinesOf(code, scan);
  const statements = lines.filter(({ isComment }) => !isComment);
  tag.role = tag.opener === "<%!" ? "silent" : roleOf(code, statements, names);
  // Only on a last line with no line break does a comment leave the closer alone.
  tag.holdsLine = scan.hasComment && code.slice(code.lastIndexOf("\n") + 1).includes("#");
  tag.isLiteral = scan.mayHoldTallString || tag.holdsLine || !canMove(code, statements);
  if (statements.length === 0) return;
  // A region loses the indentation that all its lines share, which has to be that of its statements.
  const margin = statements[0].indentation;
  const isEven =
    lines.length === 1 ||
    (lines[0].start > 0 && code.split("\n").every((line) => line.startsWith(margin) || line.trim() === ""));
  if (isEven) tag.sigil = "python";
}
