/** A string as Mako's lexer sees one, which may span lines whatever its quotes. */
export const STRING: RegExp = /"""(?:[^\\]|\\[^])*?"""|'''(?:[^\\]|\\[^])*?'''|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/;

const LANDMARK = new RegExp(String.raw`${STRING.source}|#.*|\\\r?\n|[\n()[\]{}|]`, "g");
const TRIPLE_QUOTE = /"""|'''/;

/** What it takes to know of some Python to move it safely. */
export interface PythonScan {
  /** Where the code goes on after each line break that no bracket or backslash hides, and first 0. */
  readonly lineStarts: readonly number[];
  /** The first `|` outside all brackets, or -1. In an expression, the filters follow it. */
  readonly bar: number;
  readonly hasComment: boolean;
  /** A string spans lines, or Mako may think so: it tracks those by triple quotes and backslashes wherever they stand. */
  readonly mayHoldTallString: boolean;
}

export function scanPython(code: string): PythonScan {
  const scan = { lineStarts: [0], bar: -1, hasComment: false, mayHoldTallString: false };
  let depth = 0;
  LANDMARK.lastIndex = 0;
  for (let match = LANDMARK.exec(code); match; match = LANDMARK.exec(code)) {
    const [found] = match;
    const [first] = found;
    if (first === "\n") {
      if (depth <= 0) scan.lineStarts.push(match.index + 1);
    } else if (first === "|") {
      if (depth <= 0 && scan.bar === -1) scan.bar = match.index;
    } else if (first === "#") {
      scan.hasComment = true;
      scan.mayHoldTallString ||= TRIPLE_QUOTE.test(found) || found.trimEnd().endsWith("\\");
    } else if (first === '"' || first === "'") {
      scan.mayHoldTallString ||= found.includes("\n") || TRIPLE_QUOTE.test(found.slice(1, -1));
    } else if (first !== "\\") {
      depth += "([{".includes(first) ? 1 : -1;
    }
  }
  return scan;
}

/** A statement, or the header of one, with the later lines that its brackets or backslashes tie to it. */
export interface LogicalLine {
  readonly start: number;
  readonly indentation: string;
  readonly text: string;
  readonly isComment: boolean;
}

/** The lines that are not blank. */
export function logicalLinesOf(code: string, { lineStarts }: PythonScan): LogicalLine[] {
  return lineStarts.flatMap((start, index) => {
    const line = code.slice(start, lineStarts[index + 1]);
    const text = line.trim();
    if (text === "") return [];
    return [{ start, indentation: line.slice(0, line.indexOf(text[0])), text, isComment: text[0] === "#" }];
  });
}
