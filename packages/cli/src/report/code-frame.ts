import { columnCount, type Position } from "@dotfmt/plugin";
import { type Paint, printable } from "../terminal.ts";

const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const MOST_COLUMNS = 120;

const show = (text: string): string => printable(text.replaceAll("\t", "    "));

/** The lines around a position, with a caret under it. Long lines are cut to the part near the caret. */
export function codeFrame(source: string, { line, column }: Position, paint: Paint): string {
  const lines = source.replace(/^\ufeff/, "").split(/\r?\n/, line + LINES_AFTER);
  if (lines.length > line && lines.at(-1) === "") lines.pop();
  const from = column > MOST_COLUMNS ? column - MOST_COLUMNS / 2 : 0;
  const lead = from > 0 ? "…" : "";
  const width = String(lines.length).length;

  let frame = "";
  for (let number = Math.max(1, line - LINES_BEFORE); number <= lines.length; number++) {
    const text = lines[number - 1];
    const excerpt = lead + show(text.slice(from, from + MOST_COLUMNS)) + (text.length > from + MOST_COLUMNS ? "…" : "");
    const gutter = paint("dim", `${String(number).padStart(width)} |`);
    frame += `${number === line ? paint("red", ">") : " "} ${gutter}${excerpt && ` ${excerpt}`}\n`;
    if (number !== line) continue;
    const padding = " ".repeat(columnCount(lead + show(text.slice(from, column - 1))));
    frame += `  ${paint("dim", `${" ".repeat(width)} |`)} ${padding}${paint("red", "^")}\n`;
  }
  return frame;
}
