import { Char, type Codes, WordTable } from "@dotfmt/text";
import { Role, type Tag } from "../dialect.ts";
import { isSpace, skipSpace, trimSpace } from "../whitespace.ts";
import { componentTypeOf, type ElementType, elementTypeOf } from "./elements.ts";
import { endsName, isQuote, type Scanner } from "./scanner.ts";
import { Kind, type Token } from "./token.ts";

const typesWith = (component: RegExp): WordTable<ElementType> =>
  new WordTable((name) => (component.test(name) ? componentTypeOf(name) : elementTypeOf(name.toLowerCase())));

// Old pages write HTML in capitals throughout.
const TYPES = typesWith(/^[A-Z].*[a-z]/);
const TYPES_WITH_COMPONENTS = typesWith(/^[A-Z]/);

function skipLowerCase(codes: Codes, from: number, limit: number): number {
  while (from < limit && codes[from] >= Char.LowerA && codes[from] <= Char.LowerZ) from++;
  return from;
}

function skipName(scanner: Scanner): void {
  const { codes, limit } = scanner;
  let { at } = scanner;
  while (at < limit && (codes[at] > Char.Greater || !endsName(codes[at]))) at++;
  scanner.at = at;
}

/** Reads an element's name. A template tag is part of it where it computes it, as in `<h{{ level }}>`. */
export function scanName(scanner: Scanner): ElementType {
  const start = scanner.at;
  skipName(scanner);
  const type = (scanner.hasComponents ? TYPES_WITH_COMPONENTS : TYPES).at(
    scanner.source,
    scanner.codes,
    start,
    scanner.at,
  );
  return scanner.at < scanner.limit ? type : scanComputedName(scanner, type);
}

function scanComputedName(scanner: Scanner, written: ElementType): ElementType {
  let { name } = written;
  for (let { tag } = scanner; tag && (name === "" || continuesName(name, tag)); { tag } = scanner) {
    const last = tag.opens[0]?.close ?? tag;
    while (scanner.at < last.end) scanner.passTag();
    const from = scanner.at;
    skipName(scanner);
    name += `{${trimSpace(tag.code)}}${scanner.source.slice(from, scanner.at).toLowerCase()}`;
  }
  return name === written.name ? written : elementTypeOf(name);
}

/** After a whole name, a tag more likely prints attributes, as in `<div{{ attributes }}>`. */
const continuesName = (name: string, tag: Tag): boolean =>
  (tag.role === Role.Prints || tag.opens.length > 0) && (name === "h" || name.endsWith("-") || name.endsWith(":"));

/** Moves past a quoted value. It also ends at a branch of a block around it, since each branch opens its own. */
function scanQuoted(scanner: Scanner, tagStart: number): void {
  const valueStart = scanner.at;
  const quote = scanner.codes[scanner.at++];
  while (!scanner.seekCodeInText(quote)) {
    scanner.at = scanner.limit;
    const opened = scanner.tag?.continues?.open.start ?? -1;
    if (scanner.isDone || (opened > tagStart && opened < valueStart)) return;
    scanner.passTag();
  }
  scanner.at++;
}

/** Reads one attribute, up to whitespace or a template tag. Returns whether it stopped inside an unquoted value. */
function scanAttribute(scanner: Scanner, tagStart: number, inValue: boolean): boolean {
  const { source, codes } = scanner;
  let expectsValue = scanner.tokens[scanner.tokens.length - 1].kind === Kind.Template;
  while (scanner.at < scanner.limit) {
    const code = codes[scanner.at];
    if (code >= Char.LowerA && code <= Char.LowerZ) {
      expectsValue = false;
      scanner.at = skipLowerCase(codes, scanner.at + 1, scanner.limit);
      continue;
    }
    if (code === Char.Greater) break;
    if (isQuote(code) && expectsValue) {
      scanQuoted(scanner, tagStart);
      return false;
    }
    if (isSpace(code)) {
      // Whitespace may stand on both sides of the equals sign.
      const next = skipSpace(source, scanner.at, scanner.limit);
      const nextCode = scanner.peek(next - scanner.at);
      if (expectsValue ? nextCode === -1 || nextCode === Char.Greater : inValue || nextCode !== Char.Equals) break;
      scanner.at = next;
      continue;
    }
    if (code === Char.Slash && !inValue && scanner.peek(1) === Char.Greater) break;
    expectsValue = code === Char.Equals && !inValue;
    inValue ||= expectsValue;
    scanner.at++;
  }
  return inValue;
}

const BLOCK_PARAMETERS = /as[ \t]+\|[\w \t-]+\|(?=[\s>])/y;

/** Where Ember's `as |item index|` ends, if it starts at `offset`; else -1. */
export function endOfBlockParameters(source: string, offset: number): number {
  BLOCK_PARAMETERS.lastIndex = offset;
  return BLOCK_PARAMETERS.test(source) ? BLOCK_PARAMETERS.lastIndex : -1;
}

/** Emits the tokens of the start tag at the cursor, and returns the first. The last is missing at the end of the file. */
export function scanStartTag(scanner: Scanner): Token {
  const tagStart = scanner.at++;
  const type = scanName(scanner);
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
    const closesItself = code === Char.Slash && !inValue && scanner.peek(1) === Char.Greater;
    if (closesItself || code === Char.Greater) {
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
      const end = scanner.hasComponents && code === Char.LowerA ? endOfBlockParameters(scanner.source, start) : -1;
      if (end === -1 || inValue) inValue = scanAttribute(scanner, tagStart, inValue);
      else scanner.at = end;
      scanner.emit(Kind.Attribute, start).inTag = true;
    }
  }
}
