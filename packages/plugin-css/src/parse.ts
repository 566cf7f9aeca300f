import { rememberRecent } from "@dotfmt/text";
import { type Context, SourceError } from "@dotfmt/plugin";
import { type Syntax, type Token, tokenize } from "./tokenize.ts";

const MOST_DEPTH = 200;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "#{": "}", "@{": "}" };

/** A declaration, a rule, an at-rule or a comment. */
export interface Statement {
  /** All up to the `;` or the block, from the first token that is not a space. */
  readonly tokens: readonly Token[];
  readonly block?: readonly Statement[];
}

/** The language of a file or region. Styles in JavaScript may have `//` comments, which SCSS reads. */
export function syntaxOf(source: string, { extension, sigil }: Context): Syntax {
  const name = sigil ?? extension?.slice(extension.lastIndexOf(".") + 1);
  if (name === "scss" || name === "less") return name;
  return sigil !== undefined && /(?:^|[\s;{}])\/\//.test(source) ? "scss" : "css";
}

function parse(source: string, syntax: Syntax): Statement[] {
  const sheet: Statement[] = [];
  const blocks = [sheet];
  // The openers of the enclosing blocks, then those of the brackets inside the current statement.
  const openers: Token[] = [];
  let tokens: Token[] = [];
  const finish = (block?: Statement[]): void => {
    if (tokens.length > 0 || block) blocks[blocks.length - 1].push({ tokens, block });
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
      if (mark === "}") blocks.pop();
    } else if (tokens.length > 0 || token.kind !== "space") {
      tokens.push(token);
      if (tokens.length === 1 && token.kind === "comment") finish();
    }
  }
  const unclosed = openers.pop();
  if (unclosed) throw new SourceError(`this "${unclosed.text}" is never closed`, unclosed.offset);
  finish();
  return sheet;
}

const PARSERS = {
  css: rememberRecent((source) => parse(source, "css")),
  scss: rememberRecent((source) => parse(source, "scss")),
  less: rememberRecent((source) => parse(source, "less")),
};

export const parseStatements = (source: string, syntax: Syntax): readonly Statement[] => PARSERS[syntax](source);
