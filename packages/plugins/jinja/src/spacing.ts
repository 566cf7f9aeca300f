import { holdsTable } from "@dotfmt/markup";

const enum Part {
  /** A name, a number, a string or a regular expression. */
  Operand,
  Keyword,
  /** An operator that stands before its only operand. */
  Sign,
  Operator,
  Punctuation,
}

interface Piece {
  readonly text: string;
  readonly part: Part;
  /** The whitespace before it, as typed. */
  readonly gap: string;
  /** The innermost bracket that is open before it, or "". */
  readonly within: string;
}

/** A string, or a regular expression of Nunjucks. */
export const LITERAL: RegExp =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w.])r\/(?:[^/\\\n]|\\.)+\/[gimy]*(?=\s*(?:[,.|)\]]|$))/;
const OPERAND = /\d[\d_]*[eE][-+]\d+|[\w\u00aa-\u167f\u3001-\ud7ff]+/;
const OPERATOR = /[=!]==?|[<>]=?|\*\*?|\/\/?|[-+%~]/;
const PIECE = new RegExp(
  String.raw`([ \t\r\n]*)(?:(${LITERAL.source}|${OPERAND.source})|(${OPERATOR.source})|([()[\]{},:.|=]))`,
  "y",
);

const KEYWORDS = new Set("and or not in is if else import as with without".split(" "));
const STATEMENTS = new Set("if elif elseif for set with macro filter include import from extends do print".split(" "));

/** What Nunjucks or a cousin of Jinja reads as one thing: `a-b`, `a/b`, `a"b"`, `..`, `::`, `||`, `=>`, `->`, `<>`. */
const COUSINS_TOKEN = /\w[-/][A-Za-z_]|\br\/|\w"|\.\.|::|\|\||[-=<]>|<<|>>/;

/** Undefined for code that holds something which Jinja does not know. */
function cut(code: string, isStatement: boolean): Piece[] | undefined {
  const pieces: Piece[] = [];
  const brackets: string[] = [];
  let outline = "";
  PIECE.lastIndex = 0;
  while (PIECE.lastIndex < code.length) {
    const match = PIECE.exec(code);
    if (!match) return undefined;
    const [, gap, operand, operator, punctuation] = match;
    const previous = pieces.at(-1);
    let part = operand ? Part.Operand : operator ? Part.Operator : Part.Punctuation;
    if (
      operand &&
      (previous ? !".|".includes(previous.text) && KEYWORDS.has(operand) : isStatement || operand === "not")
    )
      part = Part.Keyword;
    if (operator && "-+**".includes(operator) && !endsOperand(previous)) part = Part.Sign;
    const text = operand ?? operator ?? punctuation;
    if ((part === Part.Operator || text === "=" || text === "|") && !endsOperand(previous)) return undefined;
    pieces.push({ text, part, gap, within: brackets.at(-1) ?? "" });
    outline += gap + (operand && /^(?:["']|r\/)/.test(operand) ? '"' : text);
    if (text === "(" || text === "[" || text === "{") brackets.push(text);
    else if (text === ")" || text === "]" || text === "}") brackets.pop();
  }
  return COUSINS_TOKEN.test(outline) ? undefined : pieces;
}

const endsOperand = (piece: Piece | undefined): boolean =>
  piece !== undefined &&
  (piece.part === Part.Operand || (piece.part === Part.Punctuation && ")]}".includes(piece.text)));

/** Where both ways are usual, the author's choice stands, on both sides alike. */
const around = (pieces: readonly Piece[], index: number): boolean =>
  pieces[index].gap !== "" || (pieces[index + 1]?.gap ?? "") !== "";

function isAssignmentSpaced(pieces: readonly Piece[], index: number): boolean {
  return pieces[index].within === "" && (pieces[0].text === "set" || around(pieces, index));
}

/** Whether a space stands before the piece at `index`. */
function isSpaced(pieces: readonly Piece[], index: number): boolean {
  const before = pieces[index - 1];
  const { text, part, gap, within } = pieces[index];
  const asTyped = gap !== "";
  // Nunjucks ends a tag at any `}}`, and its users pad their braces as in JavaScript.
  if (before.text === "{" || text === "}") return asTyped;
  if (before.text === "(" || before.text === "[" || text === ")" || text === "]" || text === ",") return false;
  if (before.text === ",") return true;
  if (text === ":") return within === "{" || within === "[" ? false : asTyped;
  if (before.text === ":") return within === "{" || (within !== "[" && asTyped);
  if (before.text === "." || text === ".") return asTyped;
  if (before.text === "|" || text === "|") return around(pieces, text === "|" ? index : index - 1);
  if (before.text === "=" || text === "=") return isAssignmentSpaced(pieces, text === "=" ? index : index - 1);
  if (before.part === Part.Sign) return asTyped && part !== Part.Operand && part !== Part.Punctuation;
  if (index === 1 && before.part === Part.Keyword && text === "(") return asTyped || !isOwnCall(before.text);
  if (!endsOperand(before) || (text !== "(" && text !== "[")) return true;
  // A test, and a tag of an extension, may take an argument that starts with a bracket.
  const takesArguments = pieces[index - 2]?.part === Part.Keyword && ["is", "not"].includes(pieces[index - 2].text);
  const isOwn = within === "" && pieces[0].part === Part.Keyword && isOwnCall(pieces[0].text);
  return asTyped && (takesArguments || isOwn);
}

const isOwnCall = (name: string): boolean => name !== "not" && !STATEMENTS.has(name);

/** Spaces before the `=` of a `set` line it up with those of its neighbours, if nothing else is irregular. */
const alignsAssignment = (pieces: readonly Piece[], index: number): boolean =>
  pieces[index].text === "=" && pieces[index].within === "" && pieces[index].gap.startsWith("  ");

const STRINGS = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const PLAIN_ASSIGNMENT = /^ set \w+ = (?! )/;
const MAY_BE_IRREGULAR = new RegExp(
  [
    /\S(?: {2}| ?\t)|[([] |\S [,:)\]([]|,[^\s)\]]|:\S|\[[^\]]{0,80}: /,
    /\S\| | \|\S| =[^=]|[^=!<>]= |^\s*set\b/,
    /\S[-+*/%~<>!]|[-+*/%~<>][^\s=]|[-+*] |[^\s=!]==|[=!<>]=[^\s=]/,
    /\b(?:and|or|not|in|is|if|elif|else|with|import|as)[([{]|[)\]}"][\w"{]|\w\{/,
  ]
    .map(({ source }) => source)
    .join("|"),
);

/** A quick look that spares most tags the work. */
const mayBeIrregular = (code: string): boolean =>
  MAY_BE_IRREGULAR.test(code.replace(PLAIN_ASSIGNMENT, "").replaceAll(STRINGS, '"'));

/**
 * The code of a tag with regular spaces: one after a comma and around an operator, none inside brackets. Line breaks
 * and the whitespace at its ends stay.
 */
export function withRegularSpaces(code: string, isStatement: boolean): string {
  if (!mayBeIrregular(code)) return code;
  const trimmed = code.trimEnd();
  const pieces = holdsTable(code) ? undefined : cut(trimmed, isStatement);
  if (!pieces) return code;
  let spaced = "";
  let isIrregular = false;
  for (let index = 0; index < pieces.length; index++) {
    const { gap, text } = pieces[index];
    const wanted = index === 0 || gap.includes("\n") ? gap : isSpaced(pieces, index) ? " " : "";
    isIrregular ||= wanted !== gap && !alignsAssignment(pieces, index);
    spaced += wanted + text;
  }
  return isIrregular ? spaced + code.slice(trimmed.length) : code;
}
