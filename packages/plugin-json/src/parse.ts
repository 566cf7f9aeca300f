import { rememberRecent } from "@dotfmt/text";
import { type Node, SourceError } from "@dotfmt/plugin";
import { printParseErrorCode, visit } from "jsonc-parser";

const MOST_DEPTH = 500;
const NOT_JSON = "this is not JSON, whose keys and strings take double quotes";

export interface Spelling {
  readonly offset: number;
  readonly text: string;
}

export interface ParsedJson {
  /** Keys in their order, duplicates included, and every scalar as it is spelled. */
  readonly tree: Node;
  readonly numbers: readonly Spelling[];
  readonly hasValue: boolean;
}

/** Turns `CommaExpected` into `comma expected`. */
const inWords = (name: string): string => name.replaceAll(/\B[A-Z]/g, " $&").toLowerCase();

function parse(source: string): ParsedJson {
  const values: Node[] = [];
  const comments: Node[] = [];
  const numbers: Spelling[] = [];
  const open: Node[][] = [values];
  const add = (node: Node): void => void open[open.length - 1].push(node);
  const textAt = (offset: number, length: number): string => source.slice(offset, offset + length);
  const begin = (type: string, offset: number): void => {
    if (open.length > MOST_DEPTH) throw new SourceError(`this is nested more than ${MOST_DEPTH} deep`, offset);
    const children: Node[] = [];
    add({ type, children, offset });
    open.push(children);
  };

  visit(
    source,
    {
      onObjectBegin: (offset) => begin("object", offset),
      onArrayBegin: (offset) => begin("array", offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (_name, offset, length) => add({ type: "key", value: textAt(offset, length), offset }),
      onLiteralValue(value, offset, length) {
        const text = textAt(offset, length);
        if (typeof value === "number") numbers.push({ offset, text });
        add({ type: "value", value: text, offset });
      },
      onComment(offset, length) {
        const lines = textAt(offset, length).split("\n");
        comments.push({ type: "comment", value: lines.map((line) => line.trim()).join("\n"), offset });
      },
      onError(code, offset) {
        const name = printParseErrorCode(code);
        throw new SourceError(name === "InvalidSymbol" ? NOT_JSON : inWords(name), offset);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  const tree = { type: "document", children: [...values, { type: "comments", children: comments }] };
  return { tree, numbers, hasValue: values.length > 0 };
}

export const parseJson = rememberRecent(parse);
