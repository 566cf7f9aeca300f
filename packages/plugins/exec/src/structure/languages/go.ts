import type { Node } from "@dotfmt/plugin";
import { slashComments } from "../comments.ts";
import { forTypes, group, type Language, leaf, nothing, type Rule, sorted, withoutRepeats } from "../reader.ts";
import { childOf, endOf, namedIn, type Syntax, without } from "../syntax.ts";
import { buildConstraintOf, isBuildConstraint } from "./go-constraints.ts";

const DIRECTIVE = /^\/\/(?:go:|export )/;
const NEXT_CODE = /(?:\s*\/\/.*|\s*\/\*[^]*?\*\/)*\s*(\w*)\W*(\w*)/y;

/** Doc comments get one spelling of list marks, headings and quotation marks. */
const tidyDocLine = (line: string): string =>
  line
    .replace(/^[-+•#]+/, "")
    .replace(/^(\d+)\)/, "$1.")
    .replaceAll("``", "“")
    .replaceAll("''", "”");

/** Comments move with imports and within doc comments. A directive has to stay above its declaration. */
function commentsOf(comments: readonly Syntax[], source: string): Node[] {
  const others = comments.filter(({ text }) => !isBuildConstraint(text));
  const directives = others
    .filter(({ text }) => DIRECTIVE.test(text))
    .map((directive) => {
      NEXT_CODE.lastIndex = endOf(directive);
      const [, keyword, name] = NEXT_CODE.exec(source) ?? [];
      return leaf(
        "directive",
        `${directive.text.trimEnd()} above ${keyword} ${keyword === "import" ? "" : name}`,
        directive.offset,
      );
    });
  const constraint = buildConstraintOf(comments.filter(({ text }) => isBuildConstraint(text)));
  return [...constraint, ...directives, ...sorted(slashComments(others, tidyDocLine))];
}

const readInner: Rule = (node, reader) => reader.readAll(without(node, "(", ")"), node);

const readNumber: Rule = ({ text, offset }) => [
  leaf("number", text.toLowerCase().replace(/^0+(?=[\d_]*\di$)[0_]*(?=\d)/, ""), offset),
];

/** What gofmt normalises: the order of imports, idle parentheses, commas and semicolons, numbers' letters and doc comments. */
export const GO: Language = {
  // The grammar does not know a header that starts with an empty statement.
  mask: (source) => source.replaceAll(/(?<=\b(?:if|switch) *);/g, " "),
  commentsOf,
  rules: {
    text: ({ text }) => (text === ";" ? [] : undefined),
    ...forTypes("; , \n empty_statement", nothing),
    ...forTypes("parenthesized_expression parenthesized_type", readInner),
    ...forTypes("int_literal float_literal imaginary_literal", readNumber),
    ...forTypes("interpreted_string_literal raw_string_literal", ({ text, offset }, _reader, parent) => [
      // Go drops the carriage returns of a raw string.
      leaf("string", parent?.type === "import_spec" ? text.slice(1, -1) : text.replaceAll("\r", ""), offset),
    ]),
    statement_list: (node, reader) => reader.readAll(node.children, node),
    import_spec_list: (node, reader) =>
      group(node.type, node, withoutRepeats(sorted(reader.readAll(namedIn(node), node)))),
    parameter_list(node, reader) {
      const results = namedIn(node);
      const isBare = results.every((result) => result.children.length === 1);
      if (node.field !== "result" || results.length > 1 || !isBare) return undefined;
      return reader.readAll(results[0]?.children ?? [], node);
    },
    for_clause(node, reader) {
      if (!childOf(node, "initializer") && !childOf(node, "update")) return reader.readAll(namedIn(node), node);
      return namedIn(node).flatMap((part) => group(part.field ?? "", part, reader.read(part, node)));
    },
  },
};
