import type { Node } from "@dotfmt/plugin";
import { group, leaf, type Reader, type Rule, sorted, withoutRepeats } from "../reader.ts";
import { childOf, namedIn, type Syntax } from "../syntax.ts";

const isAttribute = ({ type, text }: Syntax): boolean =>
  type === "attribute_item" || (type.endsWith("comment") && text[2] !== "!");

const isDerive = (node: Syntax | undefined): boolean => /^#\s*\[\s*derive\s*\(/.test(node?.text ?? "");

/** Derives that follow each other are one. */
function readAttributes(attributes: readonly Syntax[], reader: Reader): Node[] {
  return attributes.flatMap((attribute) => {
    const read = reader.read(attribute);
    if (!isDerive(attribute)) return read;
    // Each name stands for itself, without `#[derive(` and `)]`.
    return read
      .slice(4, -2)
      .filter(({ value }) => value !== ",")
      .map((name) => ({ ...name, type: "derive" }));
  });
}

/** Each path that a `use` brings in. */
function pathsOf(tree: Syntax, prefix: string, reader: Reader): string[] {
  const spell = (node: Syntax | undefined): string =>
    node
      ? reader
          .read(node)
          .map(({ value }) => value)
          .join(" ")
      : "";
  if (tree.type === "use_list") return namedIn(tree).flatMap((item) => pathsOf(item, prefix, reader));
  const list = tree.type === "scoped_use_list" && childOf(tree, "list");
  if (list) return pathsOf(list, `${prefix}${spell(childOf(tree, "path"))} :: `.trimStart(), reader);
  return [(prefix + spell(tree)).replace(/ :: self\b/, "").replace(/\b(\w+) as \1$/, "$1")];
}

/** What an item adds to a run of those whose order is free. Undefined where its place counts. */
function readMovable(item: Syntax, attributes: readonly Syntax[], reader: Reader): Node[] | undefined {
  const isDeclared = item.type === "extern_crate_declaration" || (item.type === "mod_item" && !childOf(item, "body"));
  const tree = item.type === "use_declaration" && childOf(item, "argument");
  if (!tree && (!isDeclared || attributes.some(({ text }) => /^#\s*\[\s*macro_use\b/.test(text)))) return undefined;
  const head = readAttributes(attributes, reader);
  if (!tree) return group("item", item, [...head, ...reader.read(item)]);
  const visibility = reader.readAll(item.children.filter(({ type }) => type === "visibility_modifier"));
  const paths = pathsOf(tree, "", reader).map((path) =>
    reader.settings.importsFromRoot ? path.replace(/^:: /, "") : path,
  );
  return paths.flatMap((path) => group("import", item, [leaf("path", path, item.offset), ...head, ...visibility]));
}

/** Reads items or statements with their attributes. Imports and module declarations that stand together are sorted. */
export const readItems: Rule = (node, reader) => {
  const parts: Node[][] = [];
  let attributes: Syntax[] = [];
  let movable: Node[] = [];
  const endRun = (): void => {
    parts.push(withoutRepeats(sorted(movable)));
    movable = [];
  };
  for (const child of node.children) {
    if (child.type === "empty_statement") continue;
    if (isAttribute(child)) {
      attributes.push(child);
      continue;
    }
    const moved = readMovable(child, attributes, reader);
    if (moved) movable.push(...moved);
    else {
      endRun();
      parts.push(readAttributes(attributes, reader), reader.read(child, node));
    }
    attributes = [];
  }
  endRun();
  return [...parts.flat(), ...readAttributes(attributes, reader)];
};
