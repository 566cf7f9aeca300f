import type { Context, Node } from "@dotfmt/plugin";
import { nodeOfAttribute } from "./attributes/structure.ts";
import { codeBodyAt, regionOf } from "./code/bodies.ts";
import type { CodeLine } from "./code/code-lines.ts";
import type { Dialect, Tag } from "./dialect.ts";
import { emptyList } from "./lists.ts";
import type { MarkupOptions } from "./options.ts";
import type { Document } from "./parse/document.ts";
import { isLooseDoctype, isMovableComment, tangledParts } from "./parse/loose-text.ts";
import { Kind, type Token } from "./parse/token.ts";
import { meaningOf, node, oneSpace } from "./structure-nodes.ts";
import { tagRegion } from "./tag-regions.ts";
import { isSpace, startsLine, trimLines, trimSpace } from "./whitespace.ts";

type MarkupContext = Context<MarkupOptions>;

const asTyped = (text: string): string => text;
const closeUp = (text: string): string => (text.endsWith(">") ? `${trimSpace(text.slice(0, -1))}>` : text);

const isPlainEndTag = (source: string, { tags, end }: Token): boolean =>
  tags.length === 0 && !isSpace(source.charCodeAt(end - 2));

function nodeOfTag(tag: Tag, source: string, dialect: Dialect, context: MarkupContext): Node {
  const region = tagRegion(tag, context);
  if (!region) return node("template tag", tag.start, dialect.meaning(tag, source));
  const code = node("code", region.offset, region.text, undefined, region.sigil);
  return node("template tag", tag.start, tag.opener + tag.closer, [code]);
}

/** Code without the whitespace around its lines, where that is no part of a string. Blank lines do not count. */
function meaningOfLines(source: string, lines: readonly CodeLine[], tags: readonly Tag[], dialect: Dialect): string {
  let nextTag = 0;
  let passed = 0;
  const meanings = lines.map(({ start, end, within }, index) => {
    let text = "";
    let at = Math.max(start, passed);
    for (; nextTag < tags.length && tags[nextTag].start <= end; nextTag++) {
      text += source.slice(at, tags[nextTag].start) + dialect.meaning(tags[nextTag], source);
      at = passed = tags[nextTag].end;
    }
    text += source.slice(at, end);
    if (within !== "literal") text = text.trimStart();
    const endsInLiteral = lines[index + 1]?.within === "literal";
    return endsInLiteral ? `${text}\n` : text.trim() === "" ? "" : `${text.trimEnd()}\n`;
  });
  return meanings.join("");
}

class StructureBuilder {
  readonly nodes: Node[] = emptyList();
  private readonly document: Document;
  private readonly context: MarkupContext;

  constructor(document: Document, context: MarkupContext) {
    this.document = document;
    this.context = context;
    const { tokens, source } = document;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      const shown = token.reach & token.matters;
      if (shown !== 0)
        this.nodes.push(
          node("space", token.gapStart, shown === token.matters ? undefined : `in engine settings ${shown}`),
        );
      if (token.inCode) {
        const gap = token.lineFeeds > 0 ? "\n" : source.slice(token.gapStart, token.start);
        this.nodes.push(node("space in code", token.gapStart, gap), this.nodeOf(token, index));
        continue;
      }
      if (token.kind !== Kind.Text) {
        this.nodes.push(this.nodeOf(token, index));
        continue;
      }
      // Where a paragraph's lines break does not count.
      while (tokens[index + 1].kind === Kind.Text) index++;
      this.nodes.push(node("text", token.start, oneSpace(source.slice(token.start, tokens[index].end))));
    }
  }

  private node(type: string, token: Token, ofText: (text: string) => string = asTyped): Node {
    return node(type, token.start, meaningOf(this.document, token, ofText));
  }

  private nodeOf(token: Token, index: number): Node {
    const { document, context } = this;
    switch (token.kind) {
      case Kind.Template:
        return nodeOfTag(token.tags[0], document.source, document.dialect, context);
      case Kind.Text:
        return this.node("code", token);
      case Kind.TagStart:
        return this.node("start tag", token);
      case Kind.Attribute:
        return nodeOfAttribute(document, index, context);
      case Kind.TagEnd:
        return this.node(
          "end of a start tag",
          token,
          context.options.voidElements !== "keep" && token.type.isVoid ? () => ">" : asTyped,
        );
      case Kind.EndTag:
        return this.node("end tag", token, isPlainEndTag(document.source, token) ? asTyped : closeUp);
      case Kind.Comment: {
        const text = meaningOf(document, token, asTyped);
        return node("comment", token.start, isMovableComment(document.source, token) ? trimLines(text) : text);
      }
      case Kind.Body:
        return this.body(token, index);
      case Kind.EndOfFile:
        return node("the end of the file", token.start);
      case Kind.Doctype:
        return this.node(
          "doctype",
          token,
          token.tags.length === 0 && isLooseDoctype(document.source.slice(token.start, token.end))
            ? trimLines
            : asTyped,
        );
      default:
        return this.exact(token, index);
    }
  }

  private exact(token: Token, index: number): Node {
    const { source } = this.document;
    const parts = tangledParts(this.document, token);
    if (!parts)
      return node("exact text", token.start, meaningOf(this.document, token, asTyped), this.lineEdges(token, index));
    const gapOf = (part: Token): string =>
      part === parts[0] ? "" : part.lineFeeds > 0 ? "\n" : source.slice(part.gapStart, part.start);
    return node(
      "tangled markup",
      token.start,
      parts.map((part) => gapOf(part) + meaningOf(this.document, part, asTyped)).join(""),
    );
  }

  /** Where the engine strips the line of a tag that stands alone, the line breaks around exact text reach into it. */
  private lineEdges(token: Token, index: number): Node[] | undefined {
    const { source, tokens, dialect } = this.document;
    if (!dialect.trimming?.readsWholeLines) return undefined;
    const next = tokens[index + 1];
    const endsLine =
      next.lineFeeds > 0 || (dialect.trimming.endOfFileEndsLine === true && next.kind === Kind.EndOfFile);
    const edges = [token.leadingTag && startsLine(source, token.start), token.trailingTag && endsLine];
    return [node("line breaks around exact text", token.start, edges.join())];
  }

  private body(token: Token, index: number): Node {
    const { document, context } = this;
    const body = codeBodyAt(document, index);
    if (!body) return this.node(`the content of <${token.type.name}>`, token);
    if (context.options.mode === "full" && token.tags.length === 0 && context.canEmbed(body.sigil)) {
      const { text, offset } = regionOf(document.source, token, body);
      return node(token.type.name, offset, text, undefined, body.sigil);
    }
    return node(
      token.type.name,
      token.start,
      meaningOfLines(document.source, body.lines, token.tags, document.dialect),
    );
  }
}

/** Every token in order, and each run of whitespace that can show. The elements' nesting follows from that order. */
export function structureOfDocument(document: Document, context: MarkupContext): Node {
  return node("HTML template", 0, undefined, new StructureBuilder(document, context).nodes);
}

export function structureOfCode(
  source: string,
  lines: readonly CodeLine[],
  tags: readonly Tag[],
  dialect: Dialect,
): Node {
  return node("code", 0, meaningOfLines(source, lines, tags, dialect));
}

/** For a template of any text: that text exactly, and the tags. */
export function structureOfText(
  source: string,
  tags: readonly Tag[],
  dialect: Dialect,
  rules: Dialect["text"],
  context: MarkupContext,
): Node {
  const children: Node[] = [];
  let at = 0;
  for (let index = 0; index <= tags.length; index++) {
    const text = source.slice(at, tags[index]?.start);
    children.push(node("text", at, rules?.meaning(text, tags, index) ?? text));
    if (index === tags.length) break;
    children.push(nodeOfTag(tags[index], source, dialect, context));
    at = tags[index].end;
  }
  return node("text template", 0, undefined, children);
}

const moved = ({ type, offset = 0, value, children, sigil }: Node, distance: number): Node =>
  node(
    type,
    offset + distance,
    value,
    children?.map((child) => moved(child, distance)),
    sigil,
  );

/** Puts exact front matter above the structure of what follows it. */
export function structureBelow(frontMatter: string, body: Node): Node {
  if (frontMatter === "") return body;
  return node("front matter", 0, frontMatter, [moved(body, frontMatter.length)]);
}
