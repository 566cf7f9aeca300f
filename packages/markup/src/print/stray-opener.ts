import type { Document } from "../parse/document.ts";
import { Kind, type Token } from "../parse/token.ts";

const OPENER = /\{(?=[{%#])/g;

const found = new WeakMap<Document, number>();

/** Only a body's last line can come to share a line with what follows, and a script of several gets a line break. */
function searchStart(source: string, { kind, type, start, end }: Token): number {
  const lastLine = kind === Kind.Body ? source.slice(start, end).lastIndexOf("\n") + 1 : 0;
  return lastLine > 0 && (type.name === "script" || type.name === "style") ? end : start + lastLine;
}

function findStrayOpener({ source, tokens }: Document): number {
  let next = -1;
  for (let index = 0; index < tokens.length; index++) {
    const { tags, end } = tokens[index];
    let from = searchStart(source, tokens[index]);
    for (let nth = 0; nth <= tags.length; nth++) {
      if (next < from) {
        OPENER.lastIndex = from;
        next = OPENER.exec(source)?.index ?? source.length;
      }
      if (next < (nth < tags.length ? tags[nth].start : end)) return index;
      if (nth < tags.length) from = Math.max(from, tags[nth].end);
    }
  }
  return tokens.length;
}

/**
 * Whether a token before `index` holds an opening delimiter that, in Django, is text only for want of a closing one on
 * its line. Joined lines could pair them.
 */
export function followsStrayOpener(document: Document, index: number): boolean {
  if (document.dialect.trimming) return false;
  const first = found.get(document) ?? findStrayOpener(document);
  found.set(document, first);
  return first < index;
}
