import type { Codes } from "@dotfmt/text";
import type { Dialect } from "../dialect.ts";
import { holdsDirective } from "../ignore-comments.ts";
import type { MarkupOptions } from "../options.ts";
import { blockNamesOf } from "./elements.ts";
import { fuseExactSpans } from "./exact-spans.ts";
import { markLooseLines } from "./loose-lines.ts";
import { nest, type Nesting } from "./nesting.ts";
import { classifyPlaces } from "./places.ts";
import { markSides } from "./sides.ts";
import type { Token } from "./token.ts";
import type { Tokenized } from "./tokenize.ts";

/** A template, with the meaning of its whitespace settled. */
export interface Document {
  readonly source: string;
  readonly codes: Codes;
  readonly dialect: Dialect;
  readonly tokens: readonly Token[];
  readonly nesting: Nesting;
  /** Whether the source ends inside a tag, a comment or a body. */
  readonly endsOpen: boolean;
  readonly holdsDirective: boolean;
}

export function parseDocument(
  source: string,
  tokenized: Tokenized,
  dialect: Dialect,
  { whitespace, blockElements }: MarkupOptions,
): Document {
  const tokens = fuseExactSpans(tokenized);
  const nesting = nest(tokens, blockNamesOf(blockElements));
  markSides(tokens, nesting.elements, whitespace === "strict");
  if (whitespace === "loose" && dialect.trimming) markLooseLines(source, tokens);
  classifyPlaces(source, tokens, dialect.trimming);
  return {
    source,
    codes: tokenized.codes,
    dialect,
    tokens,
    nesting,
    endsOpen: tokenized.ranOut,
    holdsDirective: holdsDirective(source, tokens),
  };
}
