import type { Node } from "@dotfmt/plugin";
import { hashComments } from "../comments.ts";
import { forTypes, group, type Language, leaf, nothing, type Reader, type Rule } from "../reader.ts";
import { namedIn, type Syntax, without } from "../syntax.ts";
import { readDocstring } from "./python-docstrings.ts";
import { maskPython, repairPython } from "./python-mask.ts";
import { readString } from "./python-strings.ts";

const hasComma = (node: Syntax): boolean => node.children.some(({ type }) => type === ",");

const withoutMarks =
  (...marks: string[]): Rule =>
  (node, reader) =>
    reader.readAsIs(node, without(node, ...marks));

/** A tuple is one with or without its parentheses, and one item in parentheses with no comma is that item. */
function readItems(node: Syntax, items: readonly Syntax[], reader: Reader): Node[] {
  const read = reader.readAll(items, node);
  return items.length === 1 && !hasComma(node) ? read : group("tuple", node, read);
}

const readTuple: Rule = (node, reader) => readItems(node, without(node, "(", ")", ","), reader);

/** For a statement in whose head the items of a tuple may stand bare. */
const readWithTuple =
  (isItem: (child: Syntax) => boolean): Rule =>
  (node, reader) => {
    const rest = without(node, ",").filter((child) => !isItem(child));
    return group(node.type, node, [
      ...readItems(node, node.children.filter(isItem), reader),
      ...reader.readAll(rest, node),
    ]);
  };

/** The grammar may read `*a.b` as `(*a).b`. */
function withStarOutside([node]: Node[]): Node[] {
  const [first, ...rest] = node.children ?? [];
  if (first?.type !== "list_splat") return [node];
  const [star, ...operand] = first.children ?? [];
  return [{ ...first, children: [star, { ...node, children: [...operand, ...rest] }] }];
}

/** The grammar may take the parentheses around a `with`'s items for a tuple, which cannot be such an item. */
const itemsOf = (items: readonly Node[]): readonly Node[] =>
  items.length === 1 && items[0].type === "tuple" ? (items[0].children ?? []) : items;

const targetsOf = (target: Node): Node[] =>
  target.type === "tuple" ? (target.children ?? []).flatMap(targetsOf) : [target];

function withoutParentheses(node: Syntax): Syntax {
  return node.type === "parenthesized_expression" && node.children.length === 3
    ? withoutParentheses(node.children[1])
    : node;
}

const readBody: Rule = (node, reader, parent) => {
  const statements = without(node, ";");
  const [first] = statements;
  // A region may be an expression of a template, whose string is a value.
  const mayHaveDocstring = parent ? parent.type.endsWith("_definition") : !reader.settings.isRegion;
  const isAlone = mayHaveDocstring && first?.type === "expression_statement" && first.children.length === 1;
  const docstring = isAlone ? readDocstring(withoutParentheses(first.children[0]), reader) : undefined;
  return group("block", node, [...(docstring ?? []), ...reader.readAll(statements.slice(docstring ? 1 : 0), node)]);
};

/** The grammar has other nodes for an annotation than for the same text in parentheses. */
const readAnnotation: Rule = (node, reader) => {
  if (node.children[0]?.type === "identifier") return reader.readAll(node.children, node);
  const { root, hasError } = reader.parse(`(${node.text}\n)`, node.offset - 1);
  return reader.readAll(hasError ? node.children : root.children[0].children, node);
};

const readNumber: Rule = ({ text, offset }) => {
  const spelling = text
    .toLowerCase()
    .replace(/^\./, "0.")
    .replace(/\.(?!\d)/, ".0")
    .replace("e+", "e");
  return [leaf("number", spelling, offset)];
};

/** What ruff normalises: quotes, the spelling of numbers, idle parentheses, commas and semicolons, and docstrings' indentation. */
export const PYTHON: Language = {
  mask: maskPython,
  repair: repairPython,
  commentsOf: hashComments,
  rules: {
    line_continuation: nothing,
    module: readBody,
    block: readBody,
    type: readAnnotation,
    ...forTypes("integer float", readNumber),
    ...forTypes("string concatenated_string", readString),
    ...forTypes(
      "parenthesized_expression parenthesized_list_splat tuple expression_list pattern_list tuple_pattern expression_statement",
      readTuple,
    ),
    ...forTypes(
      "list set dictionary list_pattern dict_pattern class_pattern parameters lambda_parameters type_parameter",
      withoutMarks(","),
    ),
    ...forTypes("import_from_statement future_import_statement", withoutMarks(",", "(", ")")),
    case_pattern: (node, reader) => (node.children.length === 1 ? reader.readAll(node.children, node) : undefined),
    argument_list(node, reader, parent) {
      const items = without(node, ",");
      return parent?.type === "class_definition" && items.length === 2 ? [] : reader.readAsIs(node, items);
    },
    subscript(node, reader) {
      const [value, ...indexes] = without(node, "[", "]", ",");
      return withStarOutside(
        group(node.type, node, [...reader.read(value, node), ...readItems(node, indexes, reader)]),
      );
    },
    with_clause: (node, reader) =>
      group(
        node.type,
        node,
        itemsOf(
          reader.readAll(
            namedIn(node).flatMap(({ children }) => children),
            node,
          ),
        ),
      ),
    delete_statement: (node, reader) => group(node.type, node, reader.readAll(namedIn(node), node).flatMap(targetsOf)),
    case_clause: readWithTuple(({ type }) => type === "case_pattern"),
    match_statement: readWithTuple(({ field }) => field === "subject"),
    except_clause: readWithTuple(({ field }) => field === "value"),
    ...forTypes("call attribute binary_operator", (node, reader) => withStarOutside(reader.readAsIs(node))),
    unary_operator: (node, reader) =>
      node.text.startsWith("*") ? reader.readAsIs({ ...node, type: "list_splat" }) : undefined,
  },
};
