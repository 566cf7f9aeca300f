import { type Context, SourceError } from "@dotfmt/plugin";
import { type Syntax, type Token, tokenize } from "./tokenize.ts";

const MOST_DEPTH = 200;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "#{": "}", "@{": "}" };

/** A declaration, a rule, an at-rule, a comment or a hiding mark. */
export interface Statement {
  /** All up to the `;` or the block, from the first token that is not a space. */
  readonly tokens: readonly Token[];
  readonly block?: readonly Statement[];
  /** Where its block has closed. */
  blockEnd?: number;
}

/** Old pages hide a style sheet in `<!--` and `-->`, which CSS skips between rules. */
export const isHidingMark = ({ kind, text }: Token): boolean => kind === "mark" && (text === "<!--" || text === "-->");

/** The language of a file or region. Styles in JavaScript may have `//` comments, which SCSS reads. */
export function syntaxOf(source: string, { extension, sigil }: Context): Syntax {
  const name = sigil ?? extension?.slice(extension.lastIndexOf(".") + 1);
  if (name === "scss" || name === "less") return name;
  return sigil !== undefined && /(?:^|[\s;{}])\/\//.test(source) ? "scss" : "css";
}

export function parseStatements(source: string, syntax: Syntax): Statement[] {
  const sheet: Statement[] = [];
  const blocks = [sheet];
  // The openers of the enclosing blocks, then those of the brackets inside the current statement.
  const openers: Token[] = [];
  let tokens: Token[] = [];
  const finish = (block?: Statement[]): void => {
    if (tokens.length > 0 || block) blocks[blocks.length - 1].push({ tokens, block, blockEnd: undefined });
    if (block) blocks.push(block);
    tokens = [];
  };

  for (const token of tokenize(source, syntax)) {
    const isBracketed = openers.length >= blocks.length;
    const mark = token.kind === "mark" || token.kind === "interpolation" ? token.text : "";
    if (mark in CLOSERS && openers.push(token) > MOST_DEPTH) {
      throw new SourceError(`this is nested more than ${MOST_DEPTH} deep`, token.offset);
    }
    if ((mark === ")" || mark === "]" || mark === "}") && CLOSERS[openers.pop()?.text ?? ""] !== mark) {
      throw new SourceError(`unexpected "${mark}"`, token.offset);
    }

    if (!isBracketed && mark === "{") {
      finish([]);
    } else if (!isBracketed && (mark === ";" || mark === "}")) {
      finish();
      if (mark !== "}") continue;
      blocks.pop();
      const siblings = blocks[blocks.length - 1];
      siblings[siblings.length - 1].blockEnd = token.offset + 1;
    } else if (tokens.length > 0 || token.kind !== "space") {
      tokens.push(token);
      if (tokens.length === 1 && (token.kind === "comment" || isHidingMark(token))) finish();
    }
  }
  const unclosed = openers.pop();
  if (unclosed) throw new SourceError(`this "${unclosed.text}" is never closed`, unclosed.offset);
  finish();
  return sheet;
}
