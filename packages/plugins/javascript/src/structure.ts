import type { Meaning } from "@dotfmt/oxfmt";
import {
  type Comment,
  type JSXElement,
  type JSXFragment,
  type LogicalExpression,
  type Node as Syntax,
  type TaggedTemplateExpression,
  type TemplateLiteral,
  visitorKeys,
} from "oxc-parser";
import { jsxChildren, jsxString, type Spaces } from "./jsx.ts";
import type { ScriptContext } from "./options.ts";
import { fieldsOf, parseScript, type Script } from "./parse.ts";
import { Preformatting } from "./preformatting.ts";
import { SilencedLines } from "./silenced-lines.ts";
import { regionNodes } from "./templates/region-nodes.ts";
import { TemplateReader } from "./templates/template.ts";
import { isEngineTag, statementsWithHoles } from "./typed-statements.ts";

const ABSENT: Meaning = { type: "nothing" };
const NOT_MEANING = new Set(["type", "start", "end", "raw", "sourceType", "hashbang"]);
/** The kinds of node that can stay as typed by themselves. */
const SPANS = new Set([
  ...Object.keys(visitorKeys).filter((type) => /(?:Statement|Declaration|Definition|Signature|Property)$/.test(type)),
  "SwitchCase",
  "TemplateLiteral",
  "JSXElement",
  "JSXFragment",
  "JSXAttribute",
]);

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

function literalNode(node: Extract<Syntax, { type: "Literal" }>): Meaning {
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
function keyNode(node: Syntax): Meaning | undefined {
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

const trimLines = (text: string): string =>
  text
    .split("\n")
    .map((line) => line.trim())
    .join("\n");

function commentNode({ type, value, start }: Comment): Meaning {
  return { type: `${type.toLowerCase()} comment`, value: trimLines(value), offset: start };
}

/** Turns a syntax tree into a tree of meaning, with a stack of its own: generated code can chain without end. */
class Converter {
  private readonly pending: [Syntax, Meaning[], isPreformatted: boolean][] = [];
  private readonly script: Script;
  private readonly preformatting: Preformatting;
  private readonly templates: TemplateReader;
  private readonly silenced: SilencedLines;
  private readonly typed: ReadonlySet<Syntax> | undefined;
  /** Whether the nodes now being converted are inside an element in which every space shows. */
  private isPreformatted = false;

  constructor(script: Script, context: ScriptContext, mayHoldHoles: boolean) {
    this.script = script;
    this.preformatting = new Preformatting(script);
    this.templates = new TemplateReader(script, context, this.preformatting);
    this.silenced = new SilencedLines(script);
    this.typed = mayHoldHoles ? statementsWithHoles(script) : undefined;
  }

  run(): Meaning {
    const program = this.convert(this.script.program);
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      this.isPreformatted = next[2];
      this.fill(next[0], next[1]);
    }
    return program;
  }

  private word(node: Meaning): Meaning {
    return this.silenced.has(node.offset ?? 0) ? { ...node, isSheltered: true } : node;
  }

  /** The node, whose children `fill` adds later. */
  private convert(syntax: Syntax): Meaning {
    let node = syntax;
    // A leading `|` or `&` makes a union or intersection of one.
    while ((node.type === "TSUnionType" || node.type === "TSIntersectionType") && node.types.length === 1) {
      node = node.types[0];
    }
    if (node.type === "Literal") return this.word(literalNode(node));
    if (node.type === "TemplateElement") return { type: "template text", value: node.value.raw, offset: node.start };
    const children: Meaning[] = [];
    this.pending.push([node, children, this.isPreformatted]);
    const { type, start: offset } = node;
    const { text } = this.script;
    const end = SPANS.has(type) ? node.end : undefined;
    const isTyped = end !== undefined && (this.typed?.has(node) || isEngineTag(node, text));
    const value = isTyped ? trimLines(text.slice(offset, end)) : scalarsOf(node);
    const meaning = { type, value, children, offset, end };
    return type === "Identifier" || type === "JSXIdentifier" ? this.word(meaning) : meaning;
  }

  private fill(node: Syntax, children: Meaning[]): void {
    if (node.type === "LogicalExpression") {
      for (const operand of operandsOf(node)) children.push(this.convert(operand));
    } else if (node.type === "JSXElement" || node.type === "JSXFragment") {
      if (node.type === "JSXElement") children.push(this.convert(node.openingElement));
      const spaces = this.spacesIn(node);
      this.isPreformatted = spaces === "show";
      children.push({
        type: "children",
        children: jsxChildren(node, this.script.text, spaces, (child) => this.convert(child)),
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

  private spacesIn(element: JSXElement | JSXFragment): Spaces {
    if (this.isPreformatted) return "show";
    if (element.type === "JSXFragment") return "collapse";
    const { text } = this.script;
    const { name: tag, end } = element.openingElement;
    const name = text.slice(tag.start, tag.end);
    if (this.preformatting.isPreformatted(name, text.slice(tag.end, end))) return "show";
    return /^[a-z][^.]*$/.test(name) ? "collapse" : "reach a component";
  }

  private fillRegion(node: TaggedTemplateExpression | TemplateLiteral, children: Meaning[]): boolean {
    const template = this.isPreformatted ? undefined : this.templates.read(node);
    if (!template) return false;
    if (node.type === "TaggedTemplateExpression") {
      children.push(this.convertField(node, "tag"), this.convertField(node, "typeArguments"));
    }
    const { literal, whitespace } = template;
    const holes = literal.expressions.map((hole, index) => {
      this.isPreformatted = whitespace !== undefined && (whitespace.isHidden || whitespace.shows[index]);
      return this.convert(hole);
    });
    children.push({
      type: "template",
      children: [...regionNodes(template), ...holes],
      offset: literal.start,
      end: literal.end,
    });
    return true;
  }

  private convertField(node: Syntax, key: string): Meaning {
    const fields = fieldsOf(node);
    const content = fields[key] as Syntax | (Syntax | null)[] | null | undefined;
    if (!content) return ABSENT;
    if (!Array.isArray(content)) {
      // `(a?.b)?.c` stops where `a?.b?.c` does.
      const isChained = content.type === "ChainExpression" && fields.optional && (key === "object" || key === "callee");
      if (isChained) return this.convert(content.expression);
      const isKey = (key === "key" || (key === "id" && node.type === "TSEnumMember")) && !fields.computed;
      const name = isKey ? keyNode(content) : undefined;
      return name ? this.word(name) : this.convert(content);
    }
    const items = content.filter((item) => item?.type !== "EmptyStatement");
    return items.length === 0
      ? ABSENT
      : { type: key, children: items.map((item) => (item ? this.convert(item) : ABSENT)) };
  }
}

export async function structureOf(source: string, context: ScriptContext, mayHoldHoles: boolean): Promise<Meaning> {
  const script = await parseScript(source, context);
  // A comment may cross punctuation, so comments are compared by their text and order.
  const comments = { type: "comments", children: script.comments.map(commentNode) };
  return { type: "script", children: [new Converter(script, context, mayHoldHoles).run(), comments] };
}
