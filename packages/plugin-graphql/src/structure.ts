import { type Node, SourceError } from "@dotfmt/plugin";
import { type ASTNode, GraphQLError, parse, type StringValueNode, type Token, TokenKind } from "graphql";

// A block string's value is compared, whichever way it is quoted.
const LAYOUT_FIELDS = new Set(["kind", "loc", "block"]);

/** Documentation, where the spaces at the ends of lines do not count. */
function descriptionNode({ value, loc }: StringValueNode): Node {
  const lines = value.split("\n").map((line) => line.trimEnd());
  return { type: "description", value: lines.join("\n").trim(), offset: loc?.start };
}

function convert(node: ASTNode): Node {
  const scalars: string[] = [];
  const children: Node[] = [];
  for (const [field, content] of Object.entries(node)) {
    if (content === undefined || LAYOUT_FIELDS.has(field)) continue;
    if (field === "description") children.push(descriptionNode(content));
    else if (typeof content === "object") children.push({ type: field, children: [content].flat().map(convert) });
    else scalars.push(String(content));
  }
  return { type: node.kind, value: scalars.join(" ") || undefined, children, offset: node.loc?.start };
}

function commentsFrom(first: Token | undefined): Node[] {
  const comments: Node[] = [];
  for (let token: Token | null | undefined = first; token; token = token.next) {
    if (token.kind === TokenKind.COMMENT)
      comments.push({ type: "comment", value: token.value.trim(), offset: token.start });
  }
  return comments;
}

export function structureOf(source: string): Node {
  try {
    const document = parse(source, { allowLegacyFragmentVariables: true });
    return { type: "document", children: [convert(document), ...commentsFrom(document.loc?.startToken)] };
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw new SourceError(error.message.replace(/^Syntax Error: /, ""), error.positions?.[0] ?? 0);
  }
}
