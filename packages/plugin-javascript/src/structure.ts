import type { Node } from "@dotfmt/plugin";
import {
  type Comment,
  type LogicalExpression,
  type Node as Syntax,
  type TaggedTemplateExpression,
  type TemplateLiteral,
  visitorKeys,
} from "oxc-parser";
import { jsxChildren, jsxString } from "./jsx.ts";
import type { ScriptContext } from "./options.ts";
import { fieldsOf, parseScript, type Script } from "./parse.ts";
import { regionNodes } from "./templates/region-nodes.ts";
import { TemplateReader } from "./templates/template.ts";

const ABSENT: Node = { type: "nothing" };
const NOT_MEANING = new Set(["type", "start", "end", "raw", "sourceType", "hashbang"]);

/** Names, operators and flags: all of a node but its children and its place. */
function scalarsOf(node: Syntax): string | undefined {
  let scalars: string | undefined;
  const fields = fieldsOf(node);
  for (const key in fields) {
    const content = fields[key];
    if (!content || typeof content === "object" || NOT_MEANING.has(key)) continue;
    const scalar =
      content === true ? key : key === "name" || key === "operator" ? String(content) : `${key}=${content}`;
    scalars = scalars === undefined ? scalar : `${scalars} ${scalar}`;
  }
  return scalars;
}

function literalNode(node: Extract<Syntax, { type: "Literal" }>): Node {
  const offset = node.start;
  if ("bigint" in node) return { type: "bigint", value: node.bigint, offset };
  if (!("regex" in node)) return { type: typeof node.value, value: String(node.value), offset };
  return {
    type: "regular expression",
    value: `/${node.regex.pattern}/${[...node.regex.flags].sort().join("")}`,
    offset,
  };
}

/** A key is the same with or without its quotes. */
function keyNode(node: Syntax): Node | undefined {
  if (node.type === "Identifier") return { type: "key", value: node.name, offset: node.start };
  return node.type === "Literal" ? { type: "key", value: String(node.value), offset: node.start } : undefined;
}

/** `a && (b && c)` runs as `a && b && c` does. */
function operandsOf(node: LogicalExpression): Syntax[] {
  const operands: Syntax[] = [];
  const pending: Syntax[] = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.type === "LogicalExpression" && next.operator === node.operator) pending.push(next.right, next.left);
    else operands.push(next);
  }
  return operands;
}

function commentNode({ type, value, start }: Comment): Node {
  const lines = value.split("\n").map((line) => line.trim());
  return { type: `${type.toLowerCase()} comment`, value: lines.join("\n"), offset: start };
}

/** Turns a syntax tree into a tree of meaning, with a stack of its own: generated code can chain without end. */
class Converter {
  private readonly pending: [Syntax, Node[]][] = [];
  private readonly script: Script;
  private readonly templates: TemplateReader;

  constructor(script: Script, context: ScriptContext) {
    this.script = script;
    this.templates = new TemplateReader(script, context);
  }

  run(): Node {
    const program = this.convert(this.script.program);
    for (let next = this.pending.pop(); next; next = this.pending.pop()) this.fill(...next);
    return program;
  }

  /** The node, whose children `fill` adds later. */
  private convert(syntax: Syntax): Node {
    let node = syntax;
    // A leading `|` or `&` makes a union or intersection of one.
    while ((node.type === "TSUnionType" || node.type === "TSIntersectionType") && node.types.length === 1) {
      node = node.types[0];
    }
    if (node.type === "Literal") return literalNode(node);
    if (node.type === "TemplateElement") return { type: "template text", value: node.value.raw, offset: node.start };
    const children: Node[] = [];
    this.pending.push([node, children]);
    return { type: node.type, value: scalarsOf(node), children, offset: node.start };
  }

  private fill(node: Syntax, children: Node[]): void {
    if (node.type === "LogicalExpression") {
      for (const operand of operandsOf(node)) children.push(this.convert(operand));
    } else if (node.type === "JSXElement" || node.type === "JSXFragment") {
      if (node.type === "JSXElement") children.push(this.convert(node.openingElement));
      children.push({
        type: "children",
        children: jsxChildren(node, this.script.text, (child) => this.convert(child)),
      });
    } else if (node.type === "JSXAttribute" && node.value?.type === "Literal") {
      const { start, end } = node.value;
      children.push(this.convert(node.name), {
        type: "string",
        value: jsxString(this.script.text.slice(start, end)),
        offset: start,
      });
    } else if (!(
      (node.type === "TaggedTemplateExpression" || node.type === "TemplateLiteral") &&
      this.fillRegion(node, children)
    )) {
      for (const key of visitorKeys[node.type]) children.push(this.convertField(node, key));
    }
  }

  private fillRegion(node: TaggedTemplateExpression | TemplateLiteral, children: Node[]): boolean {
    const template = this.templates.read(node);
    if (!template) return false;
    if (node.type === "TaggedTemplateExpression") {
      children.push(this.convertField(node, "tag"), this.convertField(node, "typeArguments"));
    }
    children.push(...regionNodes(template), this.convertField(template.literal, "expressions"));
    return true;
  }

  private convertField(node: Syntax, key: string): Node {
    const fields = fieldsOf(node);
    const content = fields[key] as Syntax | (Syntax | null)[] | null | undefined;
    if (!content) return ABSENT;
    if (!Array.isArray(content)) {
      // `(a?.b)?.c` stops where `a?.b?.c` does.
      const isChained = content.type === "ChainExpression" && fields.optional && (key === "object" || key === "callee");
      if (isChained) return this.convert(content.expression);
      const isKey = (key === "key" || (key === "id" && node.type === "TSEnumMember")) && !fields.computed;
      return (isKey ? keyNode(content) : undefined) ?? this.convert(content);
    }
    const items = content.filter((item) => item?.type !== "EmptyStatement");
    return items.length === 0
      ? ABSENT
      : { type: key, children: items.map((item) => (item ? this.convert(item) : ABSENT)) };
  }
}

export async function structureOf(source: string, context: ScriptContext): Promise<Node> {
  const script = await parseScript(source, context);
  // A comment may cross punctuation, so comments are compared by their text and order.
  const comments = { type: "comments", children: script.comments.map(commentNode) };
  return { type: "script", children: [new Converter(script, context).run(), comments] };
}
