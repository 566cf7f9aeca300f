import type { Context, Node } from "@dotfmt/plugin";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { isClassList } from "../parse/loose-text.ts";
import { mapToken, type Token } from "../parse/token.ts";
import { meaningOf, node, oneSpace } from "../structure-nodes.ts";
import { trimSpace } from "../whitespace.ts";
import { CLASS_LIST, inAlphabeticalOrder } from "./class-runs.ts";
import { classStretchesOf } from "./class-texts.ts";
import { readCodeValue } from "./code-value.ts";
import { hasLooseLines, replaceLineBreaks } from "./loose-value.ts";
import { hasRegions, languageOf, sigilOf } from "./sigils.ts";
import { enclosed, isPlainText, type QuotedValue, quotedValueAt } from "./value.ts";

const asTyped = (text: string): string => text;

/** Takes a whole `class` attribute with single spaces. */
function unpadded(text: string): string {
  const isPadded = text[7] === " " || text[text.length - 2] === " ";
  return isPadded ? `class=${text[6]}${trimSpace(text.slice(7, -1))}${text[6]}` : text;
}

function nodeOfCode({ name, opening, stretches }: QuotedValue, token: Token, sigil: string): Node | undefined {
  const [{ text, offset }] = stretches;
  const code = stretches.length === 1 ? readCodeValue(name, text, sigil) : undefined;
  if (!code) return undefined;
  const region = node("code", offset, code.program, undefined, sigil);
  return node("attribute", token.start, `${opening}${code.lead}${code.signs}`, [region]);
}

function nodeOfValue(document: Document, index: number, value: QuotedValue, context: Context<MarkupOptions>): Node {
  const { source, dialect, tokens } = document;
  const token = tokens[index];
  const sigil = sigilOf(document, index, value, context);
  const code = sigil === undefined || sigil === CLASS_LIST ? undefined : nodeOfCode(value, token, sigil);
  if (code) return code;

  let texts =
    sigil === CLASS_LIST && isPlainText(value)
      ? classStretchesOf(document, value).map((stretch) => stretch.lead + inAlphabeticalOrder(stretch) + stretch.trail)
      : value.stretches.map(({ text }) => text);
  const isWords = isClassList(document, token);
  if (isWords) texts = texts.map(oneSpace);
  else if (hasLooseLines(value, languageOf(value, context) === CLASS_LIST, context.options))
    texts = replaceLineBreaks(document, value, texts, ({ text, effectOf }) => `\n${effectOf(text)} `);
  const meaning = mapToken(source, token, enclosed(value, texts), (tag) => dialect.meaning(tag, source));
  return node("attribute", token.start, isWords ? unpadded(meaning) : meaning);
}

export function nodeOfAttribute(document: Document, index: number, context: Context<MarkupOptions>): Node {
  const token = document.tokens[index];
  const isWords = isClassList(document, token);
  const meaning = meaningOf(document, token, isWords ? oneSpace : asTyped);
  const value = meaning.includes("\n") || hasRegions(context) ? quotedValueAt(document, index) : undefined;
  if (value) return nodeOfValue(document, index, value, context);
  return node("attribute", token.start, isWords ? unpadded(meaning) : meaning);
}
