import type { Line, Token } from "./lines.ts";

/** A token that may move right, in its line. */
export interface Cell {
  readonly line: Line;
  readonly token: Token;
}

/** Cells that should start at the same place. */
export type Column = readonly Cell[];

export interface Rules {
  /** Operators, keywords, comment marks, and `,` for what follows a comma. */
  readonly tokens: ReadonlySet<string>;
  readonly alignsClauseComments: boolean;
  readonly alignsAttributes: boolean;
}

const ARROW = "->";
const ATTRIBUTE = /^-[a-z]+/;

const indentationOf = (line: Line): string => line.tokens[0].gap;

/** A line with the tokens of it that line up. */
interface Row {
  readonly line: Line;
  /** Only rows of one kind line up. Empty where the line has nothing that would. */
  readonly kind: string;
  /** By the name of their column, from left to right. */
  readonly cells: ReadonlyMap<string, Token>;
}

// A map's two operators are of one width, and are often mixed.
const columnName = (token: Token): string => (token.text === ":=" ? "=>" : token.text);

/** The items after the first of a line that is one tuple, list or call. */
function commaCells({ tokens }: Line): Map<string, Token> {
  const items = tokens.filter(
    (token, index) => index > 0 && token.depth === 1 && !token.isComment && tokens[index - 1].text.endsWith(","),
  );
  return new Map(items.map((token, index) => [`,${index}`, token]));
}

function readRow(line: Line, rules: Rules): Row {
  const cells = new Map<string, Token>();
  const attribute = ATTRIBUTE.exec(line.tokens[0].text)?.[0] ?? "";
  if (attribute && !rules.alignsAttributes) return { line, kind: "", cells };
  const candidates = line.tokens.filter((token, index) => index > 0 && token.depth === 0 && !token.isComment);
  // In a clause, what stands before the arrow is a pattern and a guard, and what follows is a body.
  const arrow = candidates.findIndex((token) => token.text === ARROW);
  for (const token of arrow === -1 ? candidates : candidates.slice(0, arrow + 1)) {
    const isWanted = rules.tokens.has(token.text) && (arrow === -1 || token.text === ARROW || token.text === "when");
    if (isWanted && !cells.has(columnName(token))) cells.set(columnName(token), token);
  }
  if (cells.size > 0) return { line, kind: attribute + (arrow === -1 ? [...cells.keys()][0] : ARROW), cells };
  const items = rules.tokens.has(",") && arrow === -1 ? commaCells(line) : cells;
  const [opening] = line.tokens[0].text.split(/[([{]/, 1);
  return { line, kind: items.size > 0 ? `${opening},${items.size}` : "", cells: items };
}

/** Splits rows into runs of one kind and indentation. A comment's line ends no run; a blank one ends most. */
function findRuns(lines: readonly Line[], kept: ReadonlySet<Line>, rowOf: (line: Line) => Row): Row[][] {
  const runs: Row[][] = [];
  let last: Row | undefined;
  for (const line of lines) {
    const first = line.tokens.at(0);
    if (kept.has(line)) last = undefined;
    // Functions of one line each are set apart by blank lines, and still read as a table.
    else if (!first) last = last?.kind === ARROW && indentationOf(last.line) === "" ? last : undefined;
    else if (!first.isComment) {
      const row = rowOf(line);
      if (row.kind === last?.kind && indentationOf(line) === indentationOf(last.line)) runs[runs.length - 1].push(row);
      else runs.push([row]);
      last = row;
    }
  }
  return runs;
}

function columnsOf(run: readonly Row[]): Column[] {
  const columns = new Map<string, Cell[]>(run[0].kind.endsWith(ARROW) ? [["when", []]] : []);
  for (const { line, cells } of run) {
    for (const [name, token] of cells) {
      const column = columns.get(name) ?? [];
      column.push({ line, token });
      columns.set(name, column);
    }
  }
  return [...columns.values()].filter((column) => column.length > 1);
}

function readCommentRow(line: Line, rules: Rules, marks: readonly string[]): Row {
  const last = line.tokens[line.tokens.length - 1];
  const isWanted = last.isComment && last.gap !== "" && marks.some((mark) => last.text.startsWith(mark));
  const isClause = line.tokens.some((token) => token.depth === 0 && token.text === ARROW);
  return {
    line,
    kind: "",
    cells: new Map(isWanted && (rules.alignsClauseComments || !isClause) ? [["comment", last]] : []),
  };
}

/** Within a line, the columns come from left to right. */
export function findColumns(
  lines: readonly Line[],
  kept: ReadonlySet<Line>,
  rules: Rules,
  commentMarks: readonly string[],
): Column[] {
  const marks = commentMarks.filter((mark) => rules.tokens.has(mark));
  const operators = findRuns(lines, kept, (line) => readRow(line, rules));
  const comments = findRuns(lines, kept, (line) => readCommentRow(line, rules, marks));
  return [...operators, ...comments].flatMap(columnsOf);
}
