import { endLike, type Meaning, provedLanguage, type ProvedLanguage, runOxfmt, type Style } from "@dotfmt/oxfmt";
import { type Context, SourceError } from "@dotfmt/plugin";
import { replaceSpans } from "@dotfmt/text";
import { type AnyNode, parse, type Token, tokenize } from "@humanwhocodes/momoa";
import { MOST_DEPTH } from "./parse.ts";
import { commentNode } from "./structure.ts";

const OPTIONS = { mode: "json5" } as const;

// The parser refuses `-.5` and the key `null`, so it gets `-15` and `_ull`. Only the places of such words are taken from it.
const MISREAD =
  /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\/\/.*|\/\*[^]*?\*\/|((?<=[+-])\.(?=\d))|(\b[ntfIN](?=(?:ull|rue|alse|nfinity|aN)\s*:))/g;

function readWith<Result>(read: (text: string, options: typeof OPTIONS) => Result, source: string): Result {
  const text = source.replaceAll(MISREAD, (found, dot?: string, letter?: string) => (dot ? "1" : letter ? "_" : found));
  try {
    return read(text, OPTIONS);
  } catch (error) {
    if (!(error instanceof Error && "offset" in error && typeof error.offset === "number")) throw error;
    const message = error.message.replace(/(?: found)?\.? \(\d+:\d+\)$/, "");
    throw new SourceError(message.charAt(0).toLowerCase() + message.slice(1), error.offset);
  }
}

const isComment = ({ type }: Token): boolean => type.endsWith("Comment");

/** Refuses a text that nests too deeply for the parser or the printer, which both recurse. */
function tokensOf(source: string): Token[] {
  const tokens = readWith(tokenize, source);
  let depth = 0;
  for (const { type, loc } of tokens) {
    if (type === "RBrace" || type === "RBracket") depth--;
    else if ((type === "LBrace" || type === "LBracket") && ++depth > MOST_DEPTH)
      throw new SourceError(`this is nested more than ${MOST_DEPTH} deep`, loc.start.offset);
  }
  return tokens;
}

function convert(node: AnyNode, source: string): Meaning {
  const [offset, end] = [node.loc.start.offset, node.loc.end.offset];
  switch (node.type) {
    case "Object":
      return { type: "object", children: node.members.map((member) => convert(member, source)), offset, end };
    case "Array":
      return { type: "array", children: node.elements.map(({ value }) => convert(value, source)), offset, end };
    case "Member": {
      const key = node.name.type === "String" ? node.name.value : source.slice(offset, node.name.loc.end.offset);
      return { type: "member", value: key, children: [convert(node.value, source)], offset, end };
    }
    case "String":
      return { type: "string", value: node.value, offset, end };
    default:
      return { type: "value", value: source.slice(offset, end), offset, end };
  }
}

/** As for JSON, except that the quotes of keys and strings are spelling. */
function read(source: string): Meaning {
  const tokens = tokensOf(source);
  const comments = tokens.filter(isComment).map(({ loc }) => commentNode(source, loc.start.offset, loc.end.offset));
  const values = tokens.every(isComment) ? [] : [convert(readWith(parse, source).body, source)];
  return { type: "document", children: [...values, { type: "comments", children: comments }] };
}

const numbersIn = (tokens: readonly Token[]): { start: number; end: number }[] =>
  tokens.filter(({ type }) => type === "Number").map(({ loc }) => ({ start: loc.start.offset, end: loc.end.offset }));

async function print(source: string, context: Context<Style>): Promise<string> {
  const tokens = tokensOf(source);
  if (tokens.every(isComment)) return source;
  // oxfmt takes any JavaScript literal.
  readWith(parse, source);
  // Numbers keep their spelling, so they travel as integers of the same width.
  const numbers = numbersIn(tokens);
  const text = replaceSpans(source, numbers, ({ start, end }) => "1".repeat(end - start));
  const output = endLike(source, await runOxfmt("file.json5", text, context, context.options), context);
  const spellingOf = (index: number): string => source.slice(numbers[index].start, numbers[index].end);
  return replaceSpans(output, numbersIn(tokensOf(output)), (_, index) => spellingOf(index));
}

export const language: ProvedLanguage<Style> = provedLanguage({ print, read });
