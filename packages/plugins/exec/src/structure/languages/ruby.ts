import type { Node } from "@dotfmt/plugin";
import { hashComments } from "../comments.ts";
import { joinTexts, partsOf, textPart } from "../literal.ts";
import { forTypes, group, type Language, leaf, nothing, type Reader, type Rule } from "../reader.ts";
import { endOf, namedIn, type Syntax, without } from "../syntax.ts";

const KEYWORDS = new Set(
  "and or not if unless while until when in case then do else elsif return yield super next break rescue".split(" "),
);

const holesIn = ({ children }: Syntax): Syntax[] => children.filter(({ type }) => type === "interpolation");

function readHole(hole: Syntax, reader: Reader): Node[] {
  // RuboCop writes the spaces that end a line of a here-document in this way.
  const spaces = /^#\{'([ \t]+)'\}$/.exec(hole.text)?.[1];
  return spaces ? [{ ...textPart(spaces, hole.offset), type: "spaces" }] : reader.read(hole);
}

const asText = (parts: readonly Node[]): Node[] =>
  joinTexts(parts.map((part) => (part.type === "spaces" ? { ...part, type: "text" } : part)));

const contentOf = (node: Syntax, span: [number, number], reader: Reader): Node[] =>
  partsOf(node, span, holesIn(node), (hole) => readHole(hole, reader));

const readExactly: Rule = (node, reader) =>
  group(node.type, node, asText(contentOf(node, [node.offset, endOf(node)], reader)));

/** Strings that stand side by side are one, and a space may move from the start of one to the end of the one before. */
const readStrings: Rule = (node, reader) => {
  const strings = node.type === "string" ? [node] : namedIn(node);
  const parts = strings.flatMap((string) => {
    const isLiteral = /^(?:'|%q)/.test(string.text);
    const content = asText(contentOf(string, [endOf(string.children[0]), endOf(string) - 1], reader));
    // An escape is read by the kind of its string.
    return content.map((part) => (isLiteral ? { ...part, value: part.value?.replaceAll("\\", "\0") } : part));
  });
  return group("string", node, joinTexts(parts));
};

const openers = new WeakMap<Reader, string[]>();

/** Takes off what `<<~` does: the indentation that all lines with some text share. */
function withoutMargin(parts: readonly Node[]): Node[] {
  const lineStarts = parts.flatMap(({ type, value = "" }, index) =>
    type === "text"
      ? [...value.matchAll(/\n([ \t]*)(?=[^ \t\n]|$)/g)].filter(
          (match) => index < parts.length - 1 || match.index + match[0].length < value.length,
        )
      : [],
  );
  const margin = new RegExp(
    `\\n[ \\t]{0,${Math.min(999, ...lineStarts.map(([, indentation]) => indentation.length))}}`,
    "g",
  );
  return parts.map((part) => (part.type === "text" ? { ...part, value: part.value?.replaceAll(margin, "\n") } : part));
}

const readHereDocument: Rule = (node, reader) => {
  const opener = openers.get(reader)?.shift() ?? "";
  const lastLine = node.offset + node.text.lastIndexOf("\n") + 1;
  const parts = contentOf(node, [node.offset, lastLine], reader);
  return group(node.type, node, asText(opener.startsWith("<<~") ? withoutMargin(parts) : parts));
};

/** `A -b` calls a method `A`, where the grammar sees a subtraction. */
const readBinary: Rule = (node, reader) => {
  const [left, operator, right] = node.children;
  const isSign = right && /^[-+*&]+$/.test(operator.text) && operator.text !== "&&";
  const isArgument = isSign && endOf(left) < operator.offset && endOf(operator) === right.offset;
  return isArgument && /^(?:constant|scope_resolution)$/.test(left.type)
    ? reader.readAsIs({ ...node, type: "call" })
    : undefined;
};

const readInner: Rule = (node, reader) => reader.readAll(node.children, node);

const VARIABLES = /(?<![\w.@$:])([a-z_]\w*) *[-+|]*=(?![=~>])|(?:\bdo|\{) *\|(.*?)\||\bdef +[\w.]+[?!]?(.*)/g;
const BEFORE_A_SIGN = /(?<![\w.@$:])[a-z_]\w*(?= +(?:[-+*/%&[]|<<)[^\s=])/g;

/** `a -1` is a subtraction if `a` is a variable, of which the grammar knows nothing. So it sees a number there. */
function maskVariables(source: string): string {
  const names = new Set(
    [...source.matchAll(VARIABLES)].flatMap(
      (match) =>
        match
          .slice(1)
          .join(" ")
          .match(/\b[a-z_]\w*/g) ?? [],
    ),
  );
  return source.replaceAll(BEFORE_A_SIGN, (name) =>
    names.has(name) && !KEYWORDS.has(name) ? "1".repeat(name.length) : name,
  );
}

/** What RuboCop's layout cops change beside whitespace: the margin of a here-document, semicolons and empty comments. */
export const RUBY: Language = {
  mask: maskVariables,
  commentsOf: hashComments,
  rules: {
    integer: ({ text, offset }) => (/^[a-z_]/.test(text) ? [leaf("identifier", text, offset)] : undefined),
    ";": nothing,
    empty_statement: nothing,
    binary: readBinary,
    ...forTypes("string chained_string", readStrings),
    ...forTypes("regex subshell delimited_symbol bare_string bare_symbol", readExactly),
    ...forTypes("body_statement block_body", readInner),
    ...forTypes("then do", (node, reader) =>
      node.isNamed ? reader.readAll(without(node, "then", "do"), node) : undefined,
    ),
    heredoc_beginning({ text, offset }, reader) {
      openers.set(reader, [...(openers.get(reader) ?? []), text]);
      return [leaf("here-document", text.replace(/^<<[-~]?/, ""), offset)];
    },
    heredoc_body: readHereDocument,
    uninterpreted: ({ text, offset }) => [leaf("data", text, offset)],
  },
};
