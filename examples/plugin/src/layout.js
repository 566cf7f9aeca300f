import { concat, group, groupBreak, hardLine, join, nest } from "dotfmt/plugin";

function layOutList({ children }, context) {
  const isHeaded = context.options.headed.includes(children[0]?.value);
  const parts = children.flatMap((child, index) => {
    const doc = layOutNode(child, context);
    if (index === 0) return [doc];
    if (children[index - 1].type === "comment") return [hardLine, doc];
    return [isHeaded && index === 1 ? " " : groupBreak(), doc];
  });
  // A comment would swallow the closing parenthesis.
  const end = children.at(-1)?.type === "comment" ? concat([hardLine, ")"]) : ")";
  return group(concat(["(", nest(concat(parts), context.indentWidth), end]));
}

const layOutNode = (node, context) => (node.type === "list" ? layOutList(node, context) : node.value);

/** A list stays on one line where it fits, and else has one item a line. */
export function layOut(file, context) {
  const forms = file.children.map((node) => layOutNode(node, context));
  return join(forms, hardLine);
}
