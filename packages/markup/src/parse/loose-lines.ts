import { Flow, Role } from "../dialect.ts";
import { Kind, Side, type Token } from "./token.ts";

/** Whether the author put this template tag at the end of its line to hide the line break, as in `<%= a -%>`. */
function hidesLineBreak(source: string, tokens: readonly Token[], index: number): boolean {
  const { tags, hasGap, end } = tokens[index];
  const { role, closer, closes, continues, opens } = tags[0];
  if (source[end - 1] === "\\") return true;
  // Many end every tag with a mark, so it shows a purpose only before text.
  if (role === Role.Prints && /^[-=_~]/.test(closer)) return tokens[index + 1].kind === Kind.Text;
  if (hasGap || index === 0 || role === Role.Prints || closes.length > 0 || continues) return false;
  if (opens.some(({ flow }) => flow === Flow.Slot || flow === Flow.Apart)) return false;
  // As in `book{% if many %}`, with the rest of the word on the next line.
  const previous = tokens[index - 1];
  if (previous.kind === Kind.Template) return previous.tags[0].role === Role.Prints;
  return previous.kind === Kind.Text || (previous.kind === Kind.EndTag && previous.right === Side.Word);
}

/** For `"whitespace": "loose"`: marks the gaps in which the indentation of a line does not count. */
export function markLooseLines(source: string, tokens: readonly Token[]): void {
  for (let index = 1; index < tokens.length - 1; index++) {
    const { kind, trailingTag } = tokens[index - 1];
    if (trailingTag) tokens[index].isLoose = kind !== Kind.Template || !hidesLineBreak(source, tokens, index - 1);
  }
}

/**
 * What a loose gap is taken to hold. Its line counts as indented, and at the edge of a body its blank lines do not
 * count. So it is never free: lines that are joined still show.
 */
export function loosened(text: string, { trailingTag: before }: Token, { leadingTag: after }: Token): string {
  if (!text.includes("\n")) return text;
  const isAtEdge = before?.opens.length || before?.continues || after?.closes.length || after?.continues;
  return isAtEdge ? "\n " : `${text} `;
}
