import type { Context, Node } from "@dotfmt/plugin";
import { type CodeLanguage, type CodeLine, readCodeLines } from "./code/code-lines.ts";
import { type ContentType, contentTypeOf } from "./content-type.ts";
import type { Dialect, Tag } from "./dialect.ts";
import { directiveOfTag, directiveOfToken } from "./ignore-comments.ts";
import type { MarkupOptions } from "./options.ts";
import { assertGoodNesting } from "./parse/bad-nesting.ts";
import { type Document, parseDocument } from "./parse/document.ts";
import { reindentCode } from "./print/code-printer.ts";
import { Indenter } from "./print/indenter.ts";
import { printDocument } from "./print/render.ts";
import { printTagsOnly } from "./print/tags-only.ts";
import { structureOfCode, structureOfDocument, structureOfText } from "./structure.ts";

/** How a file is treated, given the `mode` option and what its name says that it prints. */
function treatmentOf(source: string, { options: { mode }, file, sigil }: Context<MarkupOptions>): ContentType {
  if (mode === "tags") return "text";
  const type = sigil === undefined ? contentTypeOf(file, source) : "markup";
  return type === "markup" || mode === "indent" ? type : "text";
}

type Parsed = { readonly dialect: Dialect; readonly tags: readonly Tag[] } & (
  | { readonly treatment: "markup"; readonly document: Document }
  | { readonly treatment: CodeLanguage; readonly lines: readonly CodeLine[] }
  | { readonly treatment: "text" }
);

function parse(source: string, dialect: Dialect, treatment: ContentType, options: MarkupOptions): Parsed {
  const tags = dialect.lex(source);
  if (treatment === "text") return { treatment, dialect, tags };
  if (treatment === "markup")
    return {
      treatment,
      dialect,
      tags,
      document: parseDocument(source, tags, dialect, options.whitespace === "strict"),
    };
  return { treatment, dialect, tags, lines: readCodeLines(source, 0, source.length, tags, treatment) };
}

function isSkipped(source: string, parsed: Parsed): boolean {
  if (parsed.treatment !== "markup") return parsed.tags.some((tag) => directiveOfTag(tag) === "skip-file");
  return (
    parsed.document.holdsDirective &&
    parsed.document.tokens.some((token) => directiveOfToken(source, token) === "skip-file")
  );
}

// A file that opts out need not even lex.
const SKIPS_AT_THE_TOP = /^\s*(?:\{#-?|<%#|%#|\{\{!(?:--)?|<!--)\s*fmt:\s*skip-file\b/;

/** The `format` and `structure` of a template plugin. */
export class TemplateLanguage<Options extends MarkupOptions> {
  private readonly dialectFor: (context: Context<Options>) => Dialect;
  /** The guard asks for the structure of the text that was just formatted. */
  private last: { source: string; options: Options; treatment: ContentType; parsed: Parsed } | undefined;

  constructor(dialectFor: (context: Context<Options>) => Dialect) {
    this.dialectFor = dialectFor;
  }

  format(source: string, context: Context<Options>): string | Promise<string> {
    if (SKIPS_AT_THE_TOP.test(source)) return source;
    const parsed = this.parse(source, context);
    if (isSkipped(source, parsed)) return source;
    if (parsed.treatment === "text")
      return context.options.mode === "indent" ? source : printTagsOnly(source, parsed.tags, parsed.dialect, context);
    if (parsed.treatment !== "markup")
      return reindentCode(source, parsed.lines, parsed.tags, parsed.treatment, 0, Indenter.of(context)).join("\n");
    const { document } = parsed;
    if (context.options.failOnBadNesting) assertGoodNesting(source, document.tokens, document.nesting);
    return printDocument(document, context);
  }

  structure(source: string, context: Context<Options>): Node {
    const parsed = this.parse(source, context);
    if (parsed.treatment === "markup") return structureOfDocument(parsed.document, context);
    if (parsed.treatment === "text") return structureOfText(source, parsed.tags, parsed.dialect, context);
    return structureOfCode(source, parsed.lines, parsed.tags, parsed.dialect);
  }

  private parse(source: string, context: Context<Options>): Parsed {
    const { last } = this;
    const { options } = context;
    const treatment = treatmentOf(source, context);
    if (last?.source === source && last.options === options && last.treatment === treatment) return last.parsed;
    const parsed = parse(source, this.dialectFor(context), treatment, options);
    this.last = { source, options, treatment, parsed };
    return parsed;
  }
}
