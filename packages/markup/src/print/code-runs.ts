// Code that is spread over many tokens: a block that a parent splices into a script, and lines such as EP's `% my (`.
import { type CodeLine, readCodeLines } from "../code/code-lines.ts";
import { indentCode } from "../code/indent-code.ts";
import type { MaskedLine } from "../code/masked-code.ts";
import { maskLines } from "../code/tag-lines.ts";
import { Role, type Tag } from "../dialect.ts";
import type { Document } from "../parse/document.ts";
import { Kind, NO_TAGS, type Token } from "../parse/token.ts";
import { indentationOf, skipSpace } from "../whitespace.ts";
import { CodePrinter } from "./code-printer.ts";
import type { Indenter } from "./indenter.ts";
import { spellInPlace } from "./tall-tags.ts";

/** For each token that starts a line of one stretch of code, in order: how far in from the first it belongs. */
export type CodeRun = ReadonlyMap<number, number>;

const DECLARATION = /(?:^|\{ ?)[-\w]+ ?:[^=]*[;}]$/;
const LONGEST_DECLARATION = 200;
const SCRIPT = /\b(?:function|var(?!\()|let|const|return)\b| = |=>|^[\w$.]+\(.*[;{]$/;

const isStyleSheet = (lines: readonly CodeLine[]): boolean =>
  lines.some(({ code }) => DECLARATION.test(code.slice(-LONGEST_DECLARATION))) &&
  !lines.some(({ code }) => SCRIPT.test(code));

/** The body from token `first` up to its closing tag, which is token `end`. */
function runOfBody(document: Document, first: number, end: number, indenter: Indenter): CodeRun | undefined {
  const { source, tokens } = document;
  if (tokens[first].lineFeeds === 0) return undefined;
  const tags = tokens.slice(first, end).flatMap((token) => token.tags);
  const widthOf = (tag: Tag): number => spellInPlace(document, tag).length;
  const [from, to] = [source.lastIndexOf("\n", tokens[first].start) + 1, tokens[end - 1].end];
  const asScript = readCodeLines(source, from, to, tags, "script", widthOf);
  const language = isStyleSheet(asScript) ? "style" : "script";
  const lines = language === "script" ? asScript : readCodeLines(source, from, to, tags, language, widthOf);
  const printer = new CodePrinter(source, lines, tags, language, indenter);
  if (!printer.isBalanced) return undefined;

  const run = new Map<number, number>();
  let index = first;
  for (const [at, text] of printer.print(0).entries()) {
    const line = printer.lines[at];
    const start = skipSpace(source, line.start, line.end);
    while (index < end && tokens[index].start < start) index++;
    if (tokens[index].start === start && line.within !== "literal")
      run.set(index, indenter.columnsOf(indentationOf(text)));
  }
  return run;
}

/** A tag with no closing delimiter that takes a whole line, and whose statement may go on in the next such. */
function maskCodeLine({ dialect }: Document, { kind, tags, lineFeeds, gapStart }: Token): MaskedLine | undefined {
  const tag = kind === Kind.Template && (lineFeeds > 0 || gapStart === 0) ? tags[0] : undefined;
  if (!tag || tag.closer !== "" || tag.role === Role.Prints || tag.isLiteral) return undefined;
  if (tag.role === Role.Comment) return { code: "", tags: NO_TAGS, isGlued: false };
  const outline = dialect.outline?.(tag);
  const line = outline?.form === "semicolons" ? maskLines(tag.code, outline.landmarks(tag.code))?.[0] : undefined;
  // A block that has no braces, such as that of `begin`, holds text.
  return line && (!tag.isStructural || /[{}]/.test(line.code)) ? line : undefined;
}

/** The lines of code from token `first` on, up to one that ends a block which began before them. */
function runOfLines(document: Document, first: number, { width }: Indenter): CodeRun {
  const { tokens } = document;
  const lines: MaskedLine[] = [];
  for (let depth = 0, line; (line = maskCodeLine(document, tokens[first + lines.length])); lines.push(line)) {
    const { closes, continues, opens } = tokens[first + lines.length].tags[0];
    if (lines.length > 0 && depth < closes.length + Number(continues !== undefined)) break;
    depth = Math.max(Number(continues !== undefined), depth - closes.length) + opens.length;
  }
  const { columns } = indentCode(lines, "semicolons", { width, margin: 0, reach: 0 });
  // An author who indents after the percent sign has shown the nesting there.
  const isIndentedInside = (at: number): boolean => tokens[first + at].tags[0].code.startsWith("  ") && at > 0;
  return new Map(columns.map((column, at) => [first + at, isIndentedInside(at) ? 0 : column]));
}

export function findCodeRuns(document: Document, indenter: Indenter): CodeRun[] {
  const { tokens } = document;
  const runs: CodeRun[] = [];
  for (let index = 1, passed = 0; index < tokens.length; index++) {
    const { inCode, leadingTag } = tokens[index];
    if (inCode) {
      const first = index;
      while (tokens[index + 1].inCode) index++;
      const run = index > first ? runOfBody(document, first, index, indenter) : undefined;
      if (run) runs.push(run);
    } else if (leadingTag?.isRigid && leadingTag.closer === "" && index >= passed) {
      // It goes on with a statement, which starts somewhere in the lines of code above it.
      let first = index;
      while (first > passed && maskCodeLine(document, tokens[first - 1])) first--;
      for (passed = first; passed <= index; passed += Math.max(1, runs[runs.length - 1].size))
        runs.push(runOfLines(document, passed, indenter));
    }
  }
  return runs;
}
