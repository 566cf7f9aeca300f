import { Kind, operationsOf, type Syntax } from "../syntax/tree.ts";
import { hasComments } from "./comments.ts";
import { spellCharacter } from "./literals.ts";
import { isFunctionName, spellPrefix } from "./operators.ts";

// Most code fits on its line. Spelling such a node straight out spares building and measuring a document for it.

function spellAll(nodes: readonly Syntax[], separator: string): string | undefined {
  let all = "";
  for (let index = 0; index < nodes.length; index++) {
    const one = spellPart(nodes[index]);
    if (one === undefined) return undefined;
    all = index === 0 ? one : all + separator + one;
  }
  return all;
}

function spellBetween(node: Syntax, open: string, separator: string, close: string): string | undefined {
  const head = node.head ? spellPart(node.head) : "";
  const items = spellAll(node.items, separator);
  return head === undefined || items === undefined || node.commentsInside ? undefined : head + open + items + close;
}

function spellOperations(binary: Syntax): string | undefined {
  const operations = operationsOf(binary);
  let all = spellPart(operations[0].items[0]);
  for (const operation of operations) {
    const right = spellPart(operation.items[1]);
    if (all === undefined || right === undefined) return undefined;
    all = isFunctionName(operation) ? `${all}/${right}` : `${all} ${operation.text} ${right}`;
  }
  return all;
}

function spell(node: Syntax): string | undefined {
  switch (node.kind) {
    case Kind.Character:
      return spellCharacter(node);
    case Kind.Call:
    case Kind.MacroCall:
    case Kind.Arguments:
      return spellBetween(node, "(", ", ", ")");
    case Kind.Tuple:
    case Kind.Record:
      return spellBetween(node, "{", ", ", "}");
    case Kind.List:
      return spellBetween(node, "[", ", ", "]");
    case Kind.Map:
      return spellBetween(node, "#{", ", ", "}");
    case Kind.Bits:
      return spellBetween(node, "<<", ", ", ">>");
    case Kind.Segment:
      return spellBetween(node, "", "", "");
    case Kind.Prefixed:
      return spellBetween(node, node.text, "", "");
    case Kind.Unary:
      return spellBetween(node, spellPrefix(node), "", "");
    case Kind.Joined:
      return spellAll(node.items, node.text);
    case Kind.Guards:
    case Kind.Arities:
      return spellAll(node.items, node.text === "," ? ", " : "; ");
    case Kind.Binary:
      return spellOperations(node);
    case Kind.Field:
    case Kind.Cons:
    case Kind.Union:
      return spellAll(node.items, ` ${node.text} `);
    default:
      return undefined;
  }
}

function spellPart(node: Syntax): string | undefined {
  const bare = hasComments(node) ? undefined : onOneLine(node);
  return bare !== undefined && node.parenthesized ? `(${bare})` : bare;
}

/** The node as it prints where it fits, without its own comments and parentheses. Undefined where that is in doubt. */
export function onOneLine(node: Syntax): string | undefined {
  if (node.line !== node.endLine) return undefined;
  if (node.kind <= Kind.Word && node.kind !== Kind.Character) return node.text;
  node.spelling ??= spell(node) ?? false;
  return node.spelling === false ? undefined : node.spelling;
}
