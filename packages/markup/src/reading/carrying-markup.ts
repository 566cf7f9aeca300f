import { words } from "@dotfmt/text";
import { MOST_DEPTH } from "../blocks.ts";
import { Keeps } from "../dialect.ts";
import { Kind, type Token } from "../parse/token.ts";
import type { Tokenized } from "../parse/tokenize.ts";
import type { Finding } from "./file-name.ts";
import { standsAlone } from "./lead.ts";
import { isScriptLine, plainLine, sourceWeightOf } from "./lines.ts";

const ONLY_HTML = words(
  "a abbr article aside b blockquote br button canvas center dd dialog div dl dt em fieldset figcaption figure font " +
    "footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img kbd label legend li main nav noscript ol " +
    "optgroup option p picture pre script section select small span strong style sub sup svg table tbody td textarea " +
    "tfoot th thead tr u ul video",
);
/** Feeds, build files, prompts and doc comments have these too, so they need an attribute of HTML's. */
const ALSO_ELSEWHERE = words(
  "address area audio base bdi bdo body caption cite code col colgroup data datalist del details dfn embed input ins " +
    "link map mark menu meta meter object output param progress q rp rt ruby s samp search slot source summary " +
    "template time title track var wbr",
);
// With Glimmer's arguments and splattributes.
const HTML_ATTRIBUTE =
  /^(?:(?:class|href|src|style|rel|charset|content|type|placeholder|slot)=|data-|aria-|@\w|\.\.\.attributes)/;

export const isHtmlName = (name: string): boolean => ONLY_HTML.has(name) || ALSO_ELSEWHERE.has(name);

/** Components, custom elements and computed names speak neither for HTML nor against it. */
const isForeign = ({ type }: Token): boolean =>
  !type.isComponent && !isHtmlName(type.name) && !/[-{.]|^[:@]/.test(type.name);

const MOST_LOOSE_WORDS_PER_ELEMENT = 4;
const LONGEST_QUOTE = 30;

const text = (evidence: string): Finding => ({ content: "text", evidence });
const quote = (line: string): string =>
  JSON.stringify(line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line);

/** Weighs the markup of a file against the text that stands outside all its elements, which is called loose here. */
class Scale {
  private readonly source: string;
  private readonly open: string[] = [];
  private elements = 0;
  private looseWords = 0;
  private showsHtml = false;
  /** Whether the start tag at hand follows text on its line, as one in a string, a comment or a value does. */
  private isInLine = false;
  private isXml = false;

  constructor(source: string) {
    this.source = source;
  }

  weigh({ tokens, exactBlocks }: Tokenized): Finding {
    let exactUntil = 0;
    let slotUntil = 0;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (token.start < exactUntil || token.inCode) continue;
      for (const block of token.kind === Kind.Template ? token.tags[0].opens : []) {
        const end = block.close?.start ?? 0;
        if (block.keeps === Keeps.Everything || exactBlocks.has(block)) exactUntil = Math.max(exactUntil, end);
        else if (standsAlone(block)) slotUntil = Math.max(slotUntil, end);
      }
      const previous = index > 0 ? tokens[index - 1] : undefined;
      const finding =
        token.kind === Kind.Text ? this.passText(token, previous, token.start < slotUntil) : this.pass(token, previous);
      if (finding) return finding;
    }
    if (!this.showsHtml) return text("neither its name nor its text shows that it is HTML");
    return this.looseWords > this.elements * MOST_LOOSE_WORDS_PER_ELEMENT
      ? text("most of its text stands outside its elements")
      : { content: "markup", evidence: "HTML elements carry it" };
  }

  private passText(
    { start, end, lineFeeds }: Token,
    previous: Token | undefined,
    isInSlot: boolean,
  ): Finding | undefined {
    if (this.open.length > 0) return undefined;
    const line = plainLine(this.source.slice(start, end));
    if (this.elements === 0 && !isInSlot) return text(`its name does not say HTML, and it starts with ${quote(line)}`);
    // Markdown may start with an element too, and goes on in paragraphs.
    const isParagraph = lineFeeds > 1 && !isInSlot && previous?.kind !== Kind.Template;
    if (isParagraph || isScriptLine(line) || sourceWeightOf(line) > 0)
      return text(`${quote(line)} stands outside its elements`);
    this.looseWords += line.split(" ").length;
    return undefined;
  }

  private pass(token: Token, previous: Token | undefined): Finding | undefined {
    const { kind, type, start, end } = token;
    if (kind === Kind.TagStart || kind === Kind.EndTag) return this.passTag(token, previous);
    if (kind === Kind.TagEnd) {
      if (!type.isVoid && end - start === 1 && this.open.length < MOST_DEPTH) this.open.push(type.name);
    } else if (kind === Kind.Attribute) {
      const attribute = this.source.slice(start, end);
      if (attribute.startsWith("className=")) return text("its className is JSX");
      this.showsHtml ||= !this.isInLine && HTML_ATTRIBUTE.test(attribute);
    } else if (this.elements === 0 && kind === Kind.Doctype) {
      if (/^<!doctype\s+html\b/i.test(this.source.slice(start, end)))
        return { content: "markup", evidence: "it starts with a doctype" };
      this.isXml = true;
    } else if (this.elements === 0 && kind === Kind.Exact) {
      if (this.source.startsWith("<?php", start)) return text("it starts with <?php");
      this.isXml ||= this.source.startsWith("<?xml", start);
    }
    return undefined;
  }

  private passTag(token: Token, previous: Token | undefined): Finding | undefined {
    const { open } = this;
    const { name } = token.type;
    if (this.isXml && this.elements === 0 && name !== "svg" && name !== "html") return text("it is XML");
    if (open.length === 0 && isForeign(token)) return text(`<${name}> is no HTML element`);
    if (token.kind === Kind.EndTag) {
      const depth = open.lastIndexOf(name);
      if (depth !== -1) open.length = depth;
    }
    if (token.kind === Kind.TagStart || this.elements === 0) this.elements++;
    this.isInLine = isForeign(token) || (previous?.kind === Kind.Text && token.lineFeeds === 0);
    this.showsHtml ||=
      (ONLY_HTML.has(name) || (name[0] === ":" && open.length > 0)) &&
      !this.isInLine &&
      (token.kind === Kind.TagStart || this.elements === 1);
    return undefined;
  }
}

/** For a file whose name does not say: it is HTML where it has a doctype, or where its markup carries it. */
export const findingOfTokens = (source: string, tokenized: Tokenized): Finding => new Scale(source).weigh(tokenized);
