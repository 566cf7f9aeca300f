import type { Node } from "@dotfmt/plugin";
import type { Document } from "./parse/document.ts";
import { mapToken, type Token } from "./parse/token.ts";

const SPACES = /[ \t\r\n]+/g;
const OTHER_SPACE = /[\t\r\n]| {2}/;

export const oneSpace = (text: string): string => (OTHER_SPACE.test(text) ? text.replaceAll(SPACES, " ") : text);

// One shape for every node keeps the comparison monomorphic.
export function node(type: string, offset: number, value?: string, children?: readonly Node[], sigil?: string): Node {
  return { type, value, children, offset, sigil };
}

/** A token's text, passed through `ofText`, with what each of its template tags means in that tag's place. */
export function meaningOf({ source, dialect }: Document, token: Token, ofText: (text: string) => string): string {
  if (token.tags.length === 0) return ofText(source.slice(token.start, token.end));
  return mapToken(source, token, ofText, (tag) => dialect.meaning(tag, source));
}
