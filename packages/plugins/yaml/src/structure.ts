import { assertDepth, type Meaning } from "@dotfmt/oxfmt";
import { SourceError } from "@dotfmt/plugin";
import {
  Composer,
  type CST,
  type Document,
  isAlias,
  isCollection,
  isPair,
  isScalar,
  isSeq,
  type Pair,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLError,
} from "yaml";
import { type Token, tokenize } from "./tokens.ts";

// No scalar is resolved. One that is plain before and after, with the same text, is the same under every schema.
const OPTIONS = { schema: "failsafe", resolveKnownTags: false, uniqueKeys: false, keepSourceTokens: true } as const;

// An engine may paste any text here before the YAML is read, so the quotes around it count.
const TAG = /(?<!\$)\{\{|\{%|<%|\$\{(?!\{)|@[\w.-]+@/;
// Such a tag prints lines with an indentation of its own choice, so the lines around it cannot move.
const TAG_THAT_INDENTS = /<%|(?:\{\{|\{%)[^}]*indent\b/;

const VALUES = new Set<Token["type"]>(["plain", "block", "single-quoted-scalar", "double-quoted-scalar", "alias"]);
const MARKS = new Set<Token["type"]>(["comment", "directive-line", "doc-start", "doc-end", "anchor", "tag"]);
const STARTS_OF_KEYS = new Set<string>(["anchor", "tag", "explicit-key-ind"]);

/** libyaml takes a comment that touches a quote or a bracket. */
const isMistake = ({ message }: YAMLError): boolean => !message.startsWith("Comments must be separated");

/** What the parser's tree does not keep as it is spelled. Each knows how many values come before it. */
function marksOf(tokens: readonly Token[]): Meaning[] {
  const marks: Meaning[] = [];
  let values = 0;
  for (const { type, lexeme, offset } of tokens) {
    if (VALUES.has(type) && lexeme !== "") values++;
    else if (MARKS.has(type)) marks.push({ type: `${type} after ${values} values`, value: lexeme.trimEnd(), offset });
  }
  // An anchor and a tag may swap places.
  const swaps = (first?: Meaning, second?: Meaning): boolean =>
    first?.type.startsWith("anchor") === true && second?.type === first.type.replace("anchor", "tag");
  return marks.map((mark, index) =>
    swaps(mark, marks[index + 1]) ? marks[index + 1] : swaps(marks[index - 1], mark) ? marks[index - 1] : mark,
  );
}

function parse(source: string, tokens: readonly Token[]): Document.Parsed[] {
  const parser = new Parser();
  const parts: CST.Token[] = [];
  for (const { lexeme, offset } of tokens) {
    for (const part of parser.next(lexeme)) parts.push(part);
    assertDepth(parser.stack.length, offset);
  }
  parts.push(...parser.end());
  const documents = [...new Composer(OPTIONS).compose(parts, true, source.length)];
  const mistakes = documents.flatMap(({ errors }) => errors.filter(isMistake));
  const first = mistakes.sort((a, b) => a.pos[0] - b.pos[0]).at(0);
  if (!first) return documents;
  throw new SourceError(
    first.message.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase()),
    first.pos[0],
  );
}

function scalarNode({ type, source: value, range: [offset, end] }: Scalar.Parsed, source: string): Meaning {
  const typed = source.slice(offset, end);
  const isBlock = type === "BLOCK_FOLDED" || type === "BLOCK_LITERAL";
  const children: Meaning[] = [];
  if (TAG.test(typed)) {
    const spelling = TAG_THAT_INDENTS.test(typed) ? typed : typed.replaceAll(/\n[ \t]*/g, "\n").trimEnd();
    children.push({ type: "spelling around a tag", value: spelling });
  }
  if (!isBlock) return { type: type === "PLAIN" ? "plain scalar" : "quoted scalar", value, children, offset, end };
  // To libyaml a block at the very end of a text has a last line break only if the text does.
  const header = /^.[\d+-]*/.exec(typed)?.[0].replace(/\d/, "") ?? "";
  if (!typed.endsWith("\n") && !header.endsWith("-")) children.push({ type: "no line break at the end" });
  return { type: `block scalar ${header}`, value, children, offset, end };
}

/** The lines of a value hang on its key's column, so one of several lines stays as typed only along with that key. */
const withoutSpan = (node: Meaning): Meaning => ({ ...node, end: undefined });

const isEmpty = ({ offset, end }: Meaning): boolean => offset === end;

/** The parser places an empty node after the spaces that follow its mark. */
function endOfVisible(source: string, offset: number): number {
  let end = offset;
  while (source[end - 1] === " " || source[end - 1] === "\t") end--;
  return end;
}

const isOnOneLine = (source: string, start = 0, end = 0): boolean => !source.slice(start, end).includes("\n");

/** Symfony's reader fails on a `[…]` or `{…}` with a tag or an anchor, once it is wrapped or moved below its key. */
const isMarkedFlow = (node: ParsedNode | null): boolean =>
  isCollection(node) && node.flow === true && (node.tag ?? node.anchor) !== undefined;

function pairNode({ key, value, srcToken }: Pair<ParsedNode, ParsedNode | null>, source: string): Meaning {
  const keyNode = convert(key, source);
  const colon = srcToken?.sep?.find(({ type }) => type === "map-value-ind");
  const afterKey = colon ? colon.offset + 1 : key.range[1];
  const valueNode = value
    ? convert(value, source)
    : { type: "plain scalar", value: "", offset: afterKey, end: afterKey };
  const hasProperties = value?.tag !== undefined || value?.anchor !== undefined;
  const end = isEmpty(valueNode) ? endOfVisible(source, hasProperties ? value.range[1] : afterKey) : valueNode.end;
  const offset = srcToken?.start.find(({ type }) => STARTS_OF_KEYS.has(type))?.offset ?? key.range[0];
  const isOneWord = valueNode.type.endsWith("scalar") && isOnOneLine(source, valueNode.offset, end);
  const children = [keyNode, isOneWord ? valueNode : withoutSpan(valueNode)];
  if (isMarkedFlow(value) && isOnOneLine(source, afterKey, valueNode.offset)) children.push({ type: "beside its key" });
  // libyaml takes an empty key only after a `?`.
  const isMarked = isEmpty(keyNode) && source[offset] === "?";
  return { type: isMarked ? "pair with a marked key" : "pair", children, offset, end };
}

function contentNode(node: ParsedNode, source: string): Meaning {
  const [offset, end] = node.range;
  if (isAlias(node)) return { type: "alias", value: node.source, offset, end };
  if (isScalar(node)) return scalarNode(node, source);
  const children = node.items.map((item) => (isPair(item) ? pairNode(item, source) : convert(item, source)));
  const type = isSeq(node) ? "sequence" : "mapping";
  if (node.flow) return { type: `flow ${type}`, children, offset, end };
  // The parser's own range takes in the comments below.
  return { type, children, offset: Math.min(offset, children[0]?.offset ?? offset), end: children.at(-1)?.end };
}

function convert(node: ParsedNode, source: string): Meaning {
  const content = contentNode(node, source);
  const { anchor, tag } = node;
  if (anchor === undefined && tag === undefined) return content;
  const properties: Meaning[] = [{ type: "properties", value: `&${anchor ?? ""} !${tag ?? ""}` }];
  if (isMarkedFlow(node) && isOnOneLine(source, node.range[0], node.range[1])) properties.push({ type: "one line" });
  return { ...content, children: [...properties, ...(content.children ?? [])] };
}

/** Documents, keys in their order, each scalar's text and whether it is plain, and the marks between them. */
export function structureOf(source: string): Meaning {
  const tokens = [...tokenize(source)];
  const documents = parse(source, tokens).map(({ contents }) => ({
    type: "document",
    children: contents ? [withoutSpan(convert(contents, source))] : [],
  }));
  return { type: "stream", children: [...documents, { type: "marks", children: marksOf(tokens) }] };
}
