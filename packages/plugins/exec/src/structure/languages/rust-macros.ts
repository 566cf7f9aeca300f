import type { Node } from "@dotfmt/plugin";
import { group, leaf, type Reader, type Rule } from "../reader.ts";
import { childOf, type Syntax } from "../syntax.ts";

const isComma = (node: Node | undefined): boolean => node?.type === "token" && node.value === ",";

/** Takes a list with its brackets. */
export const withoutLastComma = (list: Node[]): Node[] => (isComma(list.at(-2)) ? list.toSpliced(-2, 1) : list);

/** A macro's variables and the `try` of `try!` are read as names, and the `static ref` of `lazy_static!` as a static. */
export const maskRust = (source: string): string =>
  source.replaceAll(/\$(?=\w)|\bt(?=ry!)|(?<=\bstatic )ref(?= )/g, (mark) => (mark === "ref" ? "mut" : "_"));

/** rustfmt formats the inside of a macro where that is a list of expressions, or items and statements. */
function readAsCode(tree: Syntax, reader: Reader, mayBeList: boolean): Node[] | undefined {
  const inside = tree.text.slice(1, -1);
  if (mayBeList) {
    const { root, hasError } = reader.parse(`[${inside}];`, tree.offset);
    if (!hasError) return reader.readAll(root.children[0].children[0].children.slice(1, -1));
  }
  const { root, hasError } = reader.parse(`{${inside}}`, tree.offset);
  return hasError ? undefined : reader.readAll(root.children).slice(1, -1);
}

function readInside(tree: Syntax, reader: Reader, mayBeList: boolean = true): Node[] {
  return (
    (tree.children.length > 3 && readAsCode(tree, reader, mayBeList)) ||
    reader.readAll(tree.children.slice(1, -1), tree)
  );
}

const withoutEndComma = (nodes: Node[]): Node[] => (isComma(nodes.at(-1)) ? nodes.slice(0, -1) : nodes);

/** For the arguments of an attribute, and brackets within a macro that is not code as a whole. */
export const readTokenTree: Rule = (node, reader, parent) => {
  const { children, text, offset } = node;
  if (node.type !== "token_tree" || !/^[([{][^]*[)\]}]$/.test(text)) return undefined;
  const inside = readInside(node, reader, text[0] !== "{");
  const previous = parent?.children[parent.children.indexOf(node) - 1];
  const isTuple =
    text[0] === "(" &&
    !/\w$/.test(previous?.text ?? "") &&
    children.slice(0, -2).every(({ text: mark }) => mark !== ",");
  return [
    leaf("token", text[0], offset),
    ...(isTuple ? inside : withoutEndComma(inside)),
    leaf("token", text.slice(-1), offset),
  ];
};

// The macros of the indoc crate. rustfmt moves the lines of a string within braces, which only these do not notice.
const UNINDENTING = /(?:^|::)(?:in|format|e?print|write|concat)doc$/;

function unindented(node: Node): Node {
  if (node.type !== "string") return node;
  const { value = "" } = node;
  const margins = [...value.matchAll(/\n([ \t]*)(?!"#*$)\S/g)].map(([, margin]) => margin.length);
  const margin = margins.reduce((least, width) => Math.min(least, width), value.length);
  return { ...node, value: value.replaceAll(new RegExp(`\\n[ \\t]{0,${margin}}`, "g"), "\n") };
}

/** A macro is the same in any brackets, and `vec!` always gets square ones. `try!(a)` is `a?`. */
export const readMacroCall: Rule = (node, reader) => {
  const tree = childOf(node, "token_tree");
  if (!tree) return undefined;
  const inside = withoutEndComma(readInside(tree, reader));
  if (/^(?:r#)?try$/.test(node.children[0].text)) return [...inside, leaf("token", "?", tree.offset)];
  return [
    ...reader.readAll(
      node.children.filter((child) => child !== tree),
      node,
    ),
    ...group("arguments", tree, UNINDENTING.test(node.children[0].text) ? inside.map(unindented) : inside),
  ];
};

export const readMacroRule: Rule = (node, reader) =>
  node.children.flatMap((child) =>
    child.field === "right" ? group("expansion", child, readInside(child, reader, false)) : reader.read(child, node),
  );
