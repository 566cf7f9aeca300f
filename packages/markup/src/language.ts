import { type Context, type Node, positionAt, type Reading } from "@dotfmt/plugin";
import { type CodeLanguage, type CodeLine, readCodeLines } from "./code/code-lines.ts";
import type { Dialect, Tag } from "./dialect.ts";
import { directiveOfTag, directiveOfToken, withoutIgnoredBlocks } from "./ignore-comments.ts";
import type { MarkupOptions } from "./options.ts";
import { assertGoodNesting } from "./parse/bad-nesting.ts";
import { type Document, parseDocument } from "./parse/document.ts";
import { reindentCode } from "./print/code-printer.ts";
import { Indenter } from "./print/indenter.ts";
import { printDocument } from "./print/render.ts";
import { printTagsOnly } from "./print/tags-only.ts";
import { explainTemplate } from "./reading/explain.ts";
import { ForeignSyntax } from "./reading/foreign-syntax.ts";
import { frontMatterOf } from "./reading/front-matter.ts";
import { type DialectFor, placedBelow, type ReadTemplate, readTemplate } from "./reading/read-template.ts";
import { structureBelow, structureOfCode, structureOfDocument, structureOfText } from "./structure.ts";

/** How a template is treated, given what it prints and the `mode` option. */
type Parsed =
  | { readonly treatment: "markup"; readonly document: Document }
  | { readonly treatment: CodeLanguage; readonly lines: readonly CodeLine[] }
  | { readonly treatment: "text"; readonly rules: Dialect["text"] };

function parse(template: ReadTemplate): Parsed {
  template.regroupTags();
  const { source, tags, dialect, finding, context } = template;
  const { content } = finding;
  const { mode } = context.options;
  if (content === "markup") {
    if (mode === "tags") return { treatment: "text", rules: dialect.text };
    return {
      treatment: content,
      document: parseDocument(source, template.tokenized(), dialect, context.options),
    };
  }
  if (content === "text" || mode !== "indent") return { treatment: "text", rules: undefined };
  return { treatment: content, lines: readCodeLines(source, 0, source.length, tags, content) };
}

const skipsFile = (tags: readonly Tag[]): boolean => tags.some((tag) => directiveOfTag(tag) === "skip-file");

function isSkipped({ source, tags }: ReadTemplate, parsed: Parsed): boolean {
  if (parsed.treatment !== "markup") return skipsFile(tags);
  return (
    parsed.document.holdsDirective &&
    parsed.document.tokens.some((token) => directiveOfToken(source, token) === "skip-file")
  );
}

function print(template: ReadTemplate): string | Promise<string> {
  const parsed = parse(template);
  const { source, tags, dialect, context } = template;
  if (isSkipped(template, parsed)) return source;
  if (parsed.treatment === "text")
    return context.options.mode === "indent" ? source : printTagsOnly(source, tags, dialect, parsed.rules, context);
  if (parsed.treatment !== "markup")
    return reindentCode(source, parsed.lines, tags, parsed.treatment, 0, Indenter.of(context)).join("\n");
  const { document } = parsed;
  if (context.options.failOnBadNesting) assertGoodNesting(source, document.tokens, document.nesting);
  return printDocument(document, context);
}

function describe(template: ReadTemplate): Node {
  const parsed = parse(template);
  const { source, tags, dialect, context } = template;
  if (parsed.treatment === "markup") return structureOfDocument(parsed.document, context);
  if (parsed.treatment === "text") return structureOfText(source, tags, dialect, parsed.rules, context);
  return structureOfCode(source, parsed.lines, tags, dialect);
}

// A file that opts out need not even lex.
const SKIPS_AT_THE_TOP = /^\s*(?:[^\w\s]{2,7}\s*){1,2}fmt:\s*skip-file\b/;

const optsOut = (source: string): boolean => SKIPS_AT_THE_TOP.test(source.slice(frontMatterOf(source).length));

/** The work of a template plugin. Each call reads its text anew, so the guard never gets what a printer has held. */
export class TemplateLanguage<Options extends MarkupOptions> {
  private readonly dialectFor: DialectFor<Options>;

  constructor(dialectFor: DialectFor<Options>) {
    this.dialectFor = dialectFor;
  }

  format(source: string, context: Context<Options>): string | Promise<string> {
    if (optsOut(source)) return source;
    const printWhole = (template: ReadTemplate): string | Promise<string> => {
      const body = print(template);
      return typeof body === "string" ? template.frontMatter + body : body.then((text) => template.frontMatter + text);
    };
    return this.use(source, context, printWhole, ({ message, offset }) => {
      // The advice is about files, and a sample in a manual is no fault.
      if (context.sigil === undefined) context.warn(message, offset);
      return source;
    });
  }

  structure(source: string, context: Context<Options>): Node {
    return this.use<Node>(
      source,
      context,
      (template) => structureBelow(template.frontMatter, describe(template)),
      () => ({ type: "another engine's template", value: source }),
    );
  }

  migrate(source: string, context: Context<Options>): string {
    const { upgrade } = this.dialectFor(context);
    if (!upgrade || optsOut(source)) return source;
    const upgradeWhole = ({ frontMatter, source: text, tags }: ReadTemplate): string =>
      skipsFile(tags) ? source : frontMatter + upgrade(text, withoutIgnoredBlocks(tags));
    return this.use(source, context, upgradeWhole, () => source);
  }

  explain(source: string, context: Context<Options>): Reading[] {
    if (optsOut(source)) return [{ reading: "left alone", evidence: "it says fmt:skip-file" }];
    return this.use(source, context, explainTemplate, ({ evidence, offset }) => [
      { reading: "left alone", evidence: `on line ${positionAt(source, offset).line}, ${evidence}` },
    ]);
  }

  private use<Result>(
    source: string,
    context: Context<Options>,
    ofTemplate: (template: ReadTemplate) => Result,
    ofForeign: (foreign: ForeignSyntax) => Result,
  ): Result {
    let template: ReadTemplate | undefined;
    try {
      return ofTemplate((template = readTemplate(source, this.dialectFor, context)));
    } catch (error) {
      if (error instanceof ForeignSyntax) return ofForeign(error);
      throw placedBelow(template?.frontMatter ?? "", error);
    }
  }
}
