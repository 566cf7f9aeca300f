import type { Meaning } from "@dotfmt/oxfmt";
import { SourceError } from "@dotfmt/plugin";
import { type ASTNode, GraphQLError, parse, type StringValueNode, type Token, TokenKind } from "graphql";

// A block string's value is compared, whichever way it is quoted.
const LAYOUT_FIELDS = new Set(["kind", "loc", "block"]);

/** Documentation, where the spaces at the ends of lines do not count. */
function descriptionNode({ value, loc }: StringValueNode): Meaning {
  const lines = value.split("\n").map((line) => line.trimEnd());
  return { type: "description", value: lines.join("\n").trim(), offset: loc?.start, end: loc?.end };
}

function convert(node: ASTNode): Meaning {
  const scalars: string[] = [];
  const children: Meaning[] = [];
  for (const [field, content] of Object.entries(node)) {
    if (content === undefined || LAYOUT_FIELDS.has(field)) continue;
    if (field === "description") children.push(descriptionNode(content));
    else if (typeof content === "object") children.push({ type: field, children: [content].flat().map(convert) });
    else scalars.push(String(content));
  }
  return {
    type: node.kind,
    value: scalars.join(" ") || undefined,
    children,
    offset: node.loc?.start,
    end: node.loc?.end,
  };
}

function commentsFrom(first: Token | undefined): Meaning[] {
  const comments: Meaning[] = [];
  for (let token: Token | null | undefined = first; token; token = token.next) {
    if (token.kind === TokenKind.COMMENT)
      comments.push({ type: "comment", value: token.value.trim(), offset: token.start });
  }
  return comments;
}

export function structureOf(source: string): Meaning {
  try {
    const document = parse(source, { allowLegacyFragmentVariables: true });
    const definitions = { type: "definitions", children: document.definitions.map(convert) };
    const comments = { type: "comments", children: commentsFrom(document.loc?.startToken) };
    return { type: "document", children: [definitions, comments] };
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw new SourceError(error.message.replace(/^Syntax Error: /, ""), error.positions?.[0] ?? 0);
  }
}
