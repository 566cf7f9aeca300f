import { SourceError } from "@dotfmt/plugin";
import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";

export const MOST_DEPTH = 500;
const NOT_JSON = "this is not JSON, whose keys and strings take double quotes";

/** Turns `CommaExpected` into `comma expected`. */
const inWords = (name: string): string => name.replaceAll(/\B[A-Z]/g, " $&").toLowerCase();

interface Listener extends Pick<JSONVisitor, "onObjectProperty" | "onLiteralValue" | "onComment"> {
  onBegin(type: "object" | "array", offset: number): void;
  onEnd?(end: number): void;
}

/** Tells the listener of each part of a document, in order. Throws at the first mistake. */
export function parseJson(source: string, listener: Listener): void {
  let depth = 0;
  const begin = (type: "object" | "array", offset: number): void => {
    if (++depth > MOST_DEPTH) throw new SourceError(`this is nested more than ${MOST_DEPTH} deep`, offset);
    listener.onBegin(type, offset);
  };
  const end = (offset: number): void => {
    depth--;
    listener.onEnd?.(offset + 1);
  };
  visit(
    source,
    {
      onObjectBegin: (offset) => begin("object", offset),
      onArrayBegin: (offset) => begin("array", offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: listener.onObjectProperty,
      onLiteralValue: listener.onLiteralValue,
      onComment: listener.onComment,
      onError(code, offset) {
        const name = printParseErrorCode(code);
        throw new SourceError(name === "InvalidSymbol" ? NOT_JSON : inWords(name), offset);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
}
