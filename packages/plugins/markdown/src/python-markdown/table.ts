const IN_ROW = /\\.|(?<!`)(`+)(?!`).*?[^`]\1(?!`)|\|/g;

/** Unlike on GitHub, a bar inside code parts no cells. */
function cellsOf(line: string, hasBorder: boolean): string[] {
  const row = hasBorder ? line.trim().replaceAll(/^\||(?<!\\)\|$/g, "") : line.trim();
  return row
    .replaceAll(IN_ROW, (found) => (found === "|" ? "\n" : found))
    .split("\n")
    .map((cell) => cell.trim());
}

const isBordered = (line: string): boolean => /^\||(?<!\\)\|$/.test(line.trim());

/** The cells of each row, if these lines are a table. The second row says only how each column is aligned. */
export function readTable(lines: readonly string[]): string[][] | undefined {
  if (lines.length < 2 || !/^[|: -]+$/.test(lines[1])) return undefined;
  const hasBorder = isBordered(lines[0]);
  const [head, rule, ...body] = lines.map((line) => cellsOf(line, hasBorder));
  if (head.length !== rule.length || (head.length === 1 && !lines.every(isBordered))) return undefined;
  return [head, rule.map((cell) => cell.replace(/-+/, "-")), ...body];
}
