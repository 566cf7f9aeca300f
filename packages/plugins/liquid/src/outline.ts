import { type Landmark, type Outline, outlineBy } from "@dotfmt/markup/kit";
import { words } from "@dotfmt/text";
import { type Line, linesOf } from "./liquid-tag.ts";
import { outlineOfBody } from "./regions.ts";
import { isWholeBlock, type LiquidTag } from "./tag.ts";

/** Landmarks for code in which only whole lines open and close levels. All else is masked. */
class LineMarks {
  readonly all: Landmark[] = [];

  add({ start, end }: Line, kind: Landmark["kind"]): void {
    if (end - start === 1) this.all.push({ kind: "comment", start, end });
    else this.all.push({ kind, start, end: start + 1 }, { kind: "literal", start: start + 1, end });
  }

  /** Closes a level that has no word to close it, at the end of the latest line. */
  closeAbove(): void {
    const at = this.all.findLastIndex(({ kind }) => kind === "literal");
    if (at === -1) return;
    const { start, end } = this.all[at];
    this.all.splice(at, 1, { kind: "literal", start, end: end - 1 }, { kind: "closes", start: end - 1, end });
  }
}

const OPENERS = words("if unless for tablerow capture case comment ifchanged paginate form");

/** As outside the tag, each `when` stands one level inside its `case`. */
function marksOfStatements(code: string): Landmark[] {
  const marks = new LineMarks();
  const open: string[] = [];
  for (const [index, line] of linesOf(code).entries()) {
    const name = line.isInComment ? "" : line.name;
    if (index === 0) {
      marks.all.push({ kind: "comment", start: line.start, end: line.end });
    } else if (OPENERS.has(name) || (name === "when" && open.at(-1) === "case")) {
      open.push(name);
      marks.add(line, "opens");
    } else if (name.startsWith("end") && OPENERS.has(name.slice(3))) {
      if (open.pop() === "when") {
        open.pop();
        marks.closeAbove();
      }
      marks.add(line, "closes");
    } else {
      marks.add(line, name === "when" || name === "else" || name === "elsif" ? "continues" : "literal");
    }
  }
  return marks.all;
}

/** Each filter stands under the value, and its arguments one level further in. */
function marksOfFilters(code: string): Landmark[] {
  const marks = new LineMarks();
  let isOpen = false;
  for (const line of linesOf(code)) {
    if (isOpen && code[line.start] === "|") {
      marks.closeAbove();
      isOpen = false;
    }
    const opens: boolean = !isOpen && /[,:]\s*$/.test(code.slice(line.start, line.end));
    marks.add(line, opens ? "opens" : "literal");
    isOpen ||= opens;
  }
  return marks.all;
}

const STATEMENTS: Outline = { form: "lines", landmarks: marksOfStatements };
const FILTERS: Outline = { form: "lines", landmarks: marksOfFilters };
const ARGUMENTS = outlineBy("expression", { literal: /"[^"]*"|'[^']*'/ });

/** Whether a comment in it has lines that are indented among themselves. */
function hasShapedComment(code: string): boolean {
  if (!code.includes("endcomment")) return false;
  const columnOf = ({ start }: Line): number => start - code.lastIndexOf("\n", start);
  return linesOf(code).some(
    (line, at, lines) => line.isInComment && lines[at - 1].isInComment && columnOf(line) !== columnOf(lines[at - 1]),
  );
}

export function outline(tag: LiquidTag): Outline | undefined {
  const { name, code } = tag;
  if (tag.role === "comment") return undefined;
  if (isWholeBlock(tag)) return outlineOfBody(tag);
  if (name === "liquid") return /^\s*liquid[ \t\r]*\n/.test(code) && !hasShapedComment(code) ? STATEMENTS : undefined;
  if (/^[ \t\r]*\n/.test(code)) return FILTERS;
  return /^[ \t]*\|.*[,:][ \t]*$/m.test(code) ? undefined : ARGUMENTS;
}
