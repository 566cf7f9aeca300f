import { holdsTable } from "@dotfmt/markup";
import { words } from "@dotfmt/text";
import { Kind, type Token, tokensOf } from "./tokens.ts";

/** What a token does where it stands. */
const enum Part {
  Operand,
  Keyword,
  /** It clings to what follows: an opening bracket, a sign or a spread. */
  Prefix,
  /** A closing bracket. */
  Closer,
  /** It takes a space after it only: a comma, or the colon after a key. */
  Separator,
  Spaced,
  Tight,
  AsTyped,
}

const STATEMENTS = words("if elseif for set with macro include embed import from use extends do apply block");
const SECOND_WORDS = new Set(["not in", "starts with", "ends with", "has some", "has every"]);

const endsOperand = (part: Part | undefined): boolean => part === Part.Operand || part === Part.Closer;

/** No word is reserved, so one is a keyword where no operand could stand. */
function partOfName(tokens: readonly Token[], index: number, previous: Part | undefined, name: string): Part {
  const { text } = tokens[index];
  if (name !== "" && index < (name === "block" ? 2 : 1)) return Part.Keyword;
  const before = tokens[index - 1]?.text;
  if (before === "." || before === "|") return Part.Operand;
  const isSecondWord = previous === Part.Keyword && SECOND_WORDS.has(`${before} ${text}`);
  return text === "not" || endsOperand(previous) || isSecondWord ? Part.Keyword : Part.Operand;
}

/** `open` holds the brackets that are open, and each `?` that awaits its colon. */
function partOfSymbol(text: string, previous: Part | undefined, open: string[], name: string): Part {
  switch (text) {
    case "(":
    case "[":
    case "{":
      open.push(text);
      return Part.Prefix;
    case ")":
    case "]":
    case "}":
    case ",":
      while (open.at(-1) === "?") open.pop();
      if (text === ",") return Part.Separator;
      open.pop();
      return Part.Closer;
    case "?":
      open.push(text);
      return Part.Spaced;
    case ":":
      if (open.at(-1) !== "?")
        return open.length === 0 ? Part.AsTyped : open.at(-1) === "[" ? Part.Tight : Part.Separator;
      open.pop();
      return Part.Spaced;
    case "=":
      return name === "set" && open.length === 0 ? Part.Spaced : Part.AsTyped;
    case "-":
    case "+":
      return endsOperand(previous) ? Part.Spaced : Part.Prefix;
    case "...":
      return Part.Prefix;
    case "|":
    case "..":
      return Part.Tight;
    case ".":
    case "?.":
      return Part.AsTyped;
    default:
      return Part.Spaced;
  }
}

const isOperator = ({ kind, text }: Token): boolean => kind === Kind.Symbol && !"()[]{},".includes(text);

/** Whether a space stands between two tokens. */
function isSpaced(before: Token, left: Part, token: Token, right: Part, name: string): boolean {
  const asTyped = token.gap !== "";
  // Two operators that touched could be read as one.
  if (left === Part.AsTyped || right === Part.AsTyped || (asTyped && isOperator(before) && isOperator(token)))
    return asTyped;
  if (left === Part.Prefix || left === Part.Tight || right === Part.Tight) return false;
  if (right === Part.Closer || right === Part.Separator) return false;
  if (token.text !== "(" && token.text !== "[") return true;
  // As in `is same as(a)`, and in the tag of an extension, whose words need not be operands.
  if (before.text === "as" || before.text === "by") return asTyped;
  return endsOperand(left) ? asTyped && name !== "" && !STATEMENTS.has(name) : true;
}

const OPERAND = String.raw`(?:\w+(?:\.\w+)*|'[^'\\\n]*')`;
const TERM = String.raw`${OPERAND}(?:\|\w+)*`;
const ARGUMENTS = String.raw`\((?:${TERM}(?:, ${TERM})*)?\)`;
const PLAIN = new RegExp(String.raw`^ ${TERM}(?: (?:== |~ )?${TERM})* $`);
const PLAIN_CALL = new RegExp(String.raw`^ (?!not\b)[\w.]+${ARGUMENTS}(?:\|\w+)* $`);

/** A quick look, which most tags pass, for code that is surely regular and padded. */
export const isPlain = (name: string, code: string): boolean =>
  PLAIN.test(code) || (name === "" && PLAIN_CALL.test(code));

/** The code with the spaces of Twig's coding standard. Line breaks and the whitespace at its ends stay. */
export function withRegularSpaces(name: string, code: string): string {
  const tokens = isPlain(name, code) || holdsTable(code) ? undefined : tokensOf(code);
  if (!tokens) return code;
  const open: string[] = [];
  let spaced = "";
  let copied = 0;
  let isIrregular = false;
  let previous: Part | undefined;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const { kind, text, gap, start } = token;
    if (kind === Kind.Comment) continue;
    let part = Part.Operand;
    if (kind === Kind.Name) part = partOfName(tokens, index, previous, name);
    else if (kind === Kind.Symbol) part = partOfSymbol(text, previous, open, name);
    if (previous !== undefined && !/[\r\n]/.test(gap)) {
      const wanted = isSpaced(tokens[index - 1], previous, token, part, name) ? " " : "";
      if (wanted !== gap) {
        spaced += code.slice(copied, start - gap.length) + wanted;
        copied = start;
        // Spaces before an assignment's `=` line it up with its neighbours', if nothing else is irregular.
        isIrregular ||= text !== "=" || !gap.startsWith("  ");
      }
    }
    previous = part;
  }
  return isIrregular ? spaced + code.slice(copied) : code;
}
