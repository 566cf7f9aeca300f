import type { Node } from "@dotfmt/plugin";
import { slashComments } from "../comments.ts";
import { forTypes, group, keyOf, type Language, leaf, nothing, type Reader, type Rule, sorted } from "../reader.ts";
import { childOf, namedIn, type Syntax, without } from "../syntax.ts";
import { readItems } from "./rust-items.ts";
import { maskRust, readMacroCall, readMacroRule, readTokenTree, withoutLastComma } from "./rust-macros.ts";

const JUMP = /^(?:return|break|continue)_expression$/;
const LOOP = /^(?:loop|while|for)_expression$/;

const readList: Rule = (node, reader) => withoutLastComma(reader.readAsIs(node));

/** The comma of `(a,)` makes it a tuple. */
const readTuple: Rule = (node, reader, parent) => {
  const items = without(node, "(", ")", ",", "attribute_item");
  return items.length === 1 && items[0].text !== ".." ? undefined : readList(node, reader, parent);
};

/** Of `<>`, `where` and `T:` with nothing in them. */
const readUnlessEmpty: Rule = (node, reader, parent) =>
  without(node, "<", ">", "where", ":").length === 0 ? [] : readList(node, reader, parent);

/** A closure's or an arm's body is the same with braces around its one expression. */
function readBody(body: Syntax, reader: Reader): Node[] {
  const inside = body.type === "block" ? without(body, "{", "}", "empty_statement") : [];
  const [only] = inside.length === 1 ? inside : [];
  const [expression, semicolon] = only?.type === "expression_statement" ? only.children : [only];
  const isValue = expression && (!semicolon || JUMP.test(expression.type) || LOOP.test(expression.type));
  return isValue && !/_(?:item|declaration)$/.test(expression.type)
    ? readBody(expression, reader)
    : group("body", body, reader.read(body));
}

const readWithBody: Rule = (node, reader) =>
  without(node, ",").flatMap((child) =>
    child.field === "body" || child.field === "value" ? readBody(child, reader) : reader.read(child, node),
  );

/** What rustfmt normalises: the order of imports and modules, and idle commas, semicolons, braces and parentheses. */
export const RUST: Language = {
  isFlat: true,
  mask: maskRust,
  keepsInPlace: (comment) => /^\/(?:\/\/(?!\/)|\*\*(?![*/])|[/*]!)/.test(comment),
  commentsOf: (comments) => sorted(slashComments(comments)),
  rules: {
    empty_statement: nothing,
    line_comment: ({ text, offset }) => [leaf("doc comment", text.trimEnd(), offset)],
    block_comment: ({ text, offset }) => [leaf("doc comment", text.replaceAll(/\s*\n\s*/g, "\n"), offset)],
    string_literal: ({ text, offset }) => [
      leaf(
        "string",
        text.replaceAll(/\\(?:\r?\n\s*|[^])/g, (escape) => (escape.includes("\n") ? "" : escape)),
        offset,
      ),
    ],
    raw_string_literal: ({ text, offset }) => [leaf("string", text, offset)],
    ...forTypes("source_file block declaration_list", readItems),
    ...forTypes("field_declaration_list ordered_field_declaration_list enum_variant_list", (node, reader, parent) =>
      withoutLastComma(readItems(node, reader, parent) ?? []),
    ),
    ...forTypes(
      "arguments parameters closure_parameters array_expression field_initializer_list slice_pattern struct_pattern tuple_struct_pattern for_lifetimes use_bounds",
      readList,
    ),
    ...forTypes("tuple_expression tuple_type tuple_pattern", readTuple),
    ...forTypes("type_parameters type_arguments trait_bounds", readUnlessEmpty),
    ...forTypes("closure_expression match_arm", readWithBody),
    where_clause: (node, reader) =>
      node.children.length === 1
        ? []
        : reader.readAsIs(node, node.children.at(-1)?.type === "," ? node.children.slice(0, -1) : node.children),
    macro_invocation: readMacroCall,
    macro_rule: readMacroRule,
    macro_definition: (node, reader) => reader.readAsIs(node, without(node, ";", "(", ")", "[", "]", "{", "}")),
    ...forTypes("token_tree token_tree_pattern", readTokenTree),
    expression_statement(node, reader, parent) {
      const [expression] = node.children;
      const isLast = parent !== undefined && without(parent, "}", "empty_statement").at(-1) === node;
      return LOOP.test(expression.type) || (isLast && JUMP.test(expression.type))
        ? reader.read(expression, node)
        : undefined;
    },
    parenthesized_expression: (node, reader) =>
      node.children[1]?.type === node.type ? reader.read(node.children[1], node) : undefined,
    or_pattern: (node, reader) =>
      node.children[0].type === "|" ? reader.readAll(node.children.slice(1), node) : undefined,
    extern_modifier: (node, reader) =>
      reader.readAsIs(
        node,
        node.children.filter(({ text }) => text !== '"C"'),
      ),
    visibility_modifier: (node, reader) => reader.readAsIs(node, without(node, "in")),
    field_initializer(node, reader) {
      const [name, value] = [childOf(node, "field"), namedIn(node).at(-1)];
      const isRepeated = name && value && value !== name && keyOf(reader.read(name)) === keyOf(reader.read(value));
      return isRepeated && name.type !== "integer_literal"
        ? reader.readAll(node.children.slice(0, -2), node)
        : undefined;
    },
  },
};
