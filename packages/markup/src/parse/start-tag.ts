import { Role, type Tag } from "../dialect.ts";
import { isSpace, skipSpace, trimSpace } from "../whitespace.ts";
import { elementTypeOf, mayStyle, stylingOf } from "./elements.ts";
import { Char, endsName, type Scanner } from "./scanner.ts";
import { Kind, type Token } from "./token.ts";

const LOWER_A = 97;
const LOWER_Z = 122;

function skipLowerCase(source: string, from: number, limit: number): number {
  for (; from < limit; from++) {
    const code = source.charCodeAt(from);
    if (code < LOWER_A || code > LOWER_Z) break;
  }
  return from;
}

/** Reads an element's name. A template tag is part of it where it computes it, as in `<h{{ level }}>`. */
export function scanName(scanner: Scanner): string {
  let name = "";
  for (;;) {
    const from = scanner.at;
    const { source, limit } = scanner;
    const lowerCaseEnd = skipLowerCase(source, from, limit);
    let end = lowerCaseEnd;
    while (end < limit && !endsName(source.charCodeAt(end))) end++;
    scanner.at = end;
    name += end === lowerCaseEnd ? source.slice(from, end) : source.slice(from, end).toLowerCase();
    const { tag } = scanner;
    if (!tag || (name !== "" && !continuesName(name, tag))) return name;
    const last = tag.opens[0]?.close ?? tag;
    name += `{${trimSpace(tag.code)}}`;
    while (scanner.at < last.end) scanner.passTag();
  }
}

/** After a whole name, a tag more likely prints attributes, as in `<div{{ attributes }}>`. */
const continuesName = (name: string, tag: Tag): boolean =>
  (tag.role === Role.Prints || tag.opens.length > 0) && (name === "h" || name.endsWith("-") || name.endsWith(":"));

/** Moves past a quoted value. It also ends at a branch of a block around it, since each branch opens its own. */
function scanQuoted(scanner: Scanner, tagStart: number): void {
  const valueStart = scanner.at;
  const quote = scanner.source[scanner.at++];
  while (!scanner.seekInText(quote)) {
    scanner.at = scanner.limit;
    const opened = scanner.tag?.continues?.open.start ?? -1;
    if (scanner.isDone || (opened > tagStart && opened < valueStart)) return;
    scanner.passTag();
  }
  scanner.at++;
}

const isQuote = (code: number): boolean => code === Char.DoubleQuote || code === Char.SingleQuote;

/** Reads one attribute, up to whitespace or a template tag. Returns whether it stopped inside an unquoted value. */
function scanAttribute(scanner: Scanner, tagStart: number, inValue: boolean): boolean {
  const { source } = scanner;
  let expectsValue = scanner.tokens[scanner.tokens.length - 1].kind === Kind.Template;
  while (scanner.at < scanner.limit) {
    const code = source.charCodeAt(scanner.at);
    if (code >= LOWER_A && code <= LOWER_Z) {
      expectsValue = false;
      scanner.at = skipLowerCase(source, scanner.at + 1, scanner.limit);
      continue;
    }
    if (code === Char.GreaterThan) break;
    if (isQuote(code) && expectsValue) {
      scanQuoted(scanner, tagStart);
      return false;
    }
    if (isSpace(code)) {
      // Whitespace may stand on both sides of the equals sign.
      const next = skipSpace(source, scanner.at, scanner.limit);
      const nextCode = scanner.peek(next - scanner.at);
      if (expectsValue ? nextCode === -1 || nextCode === Char.GreaterThan : inValue || nextCode !== Char.Equals) break;
      scanner.at = next;
      continue;
    }
    if (code === Char.Slash && !inValue && scanner.peek(1) === Char.GreaterThan) break;
    expectsValue = code === Char.Equals && !inValue;
    inValue ||= expectsValue;
    scanner.at++;
  }
  return inValue;
}

/** Emits the tokens of the start tag at the cursor, and returns the first. The last is missing at the end of the file. */
export function scanStartTag(scanner: Scanner): Token {
  const tagStart = scanner.at++;
  const type = elementTypeOf(scanName(scanner));
  const first = scanner.emit(Kind.TagStart, tagStart);
  first.type = type;

  let inValue = false;
  for (;;) {
    const gapStart = scanner.at;
    scanner.skipSpace();
    if (scanner.isDone) return first;
    const start = scanner.at;
    inValue &&= start === gapStart;
    const code = scanner.peek();
    const closesItself = code === Char.Slash && !inValue && scanner.peek(1) === Char.GreaterThan;
    if (closesItself || code === Char.GreaterThan) {
      scanner.at += closesItself ? 2 : 1;
      const last = scanner.emit(Kind.TagEnd, start);
      last.type = type;
      last.inTag = true;
      return first;
    }
    if (start === scanner.limit) {
      scanner.passTag();
      scanner.emit(Kind.Template, start).inTag = true;
    } else {
      inValue = scanAttribute(scanner, tagStart, inValue);
      scanner.emit(Kind.Attribute, start).inTag = true;
      if (mayStyle(code)) first.styling |= stylingOf(scanner.source.slice(start, scanner.at));
    }
  }
}
