import { type Context, SourceError } from "@dotfmt/plugin";
import type { Dialect, Tag } from "../dialect.ts";
import type { MarkupOptions } from "../options.ts";
import { tokenize, type Tokenized } from "../parse/tokenize.ts";
import type { Finding } from "./file-name.ts";
import { ForeignSyntax } from "./foreign-syntax.ts";
import { frontMatterOf } from "./front-matter.ts";
import { readFile, type Template } from "./read-file.ts";

/** A template, with all the evidence weighed. Its offsets, and those that its context takes, skip the front matter. */
export class ReadTemplate<Options extends MarkupOptions = MarkupOptions> implements Template {
  readonly frontMatter: string;
  readonly source: string;
  readonly context: Context<Options>;
  readonly dialect: Dialect;
  readonly finding: Finding;
  tags: readonly Tag[];
  private tokens: Tokenized | undefined = undefined;

  constructor(whole: string, frontMatter: string, dialectFor: DialectFor<Options>, context: Context<Options>) {
    this.frontMatter = frontMatter;
    this.source = whole.slice(frontMatter.length);
    this.context = frontMatter === "" ? context : below(frontMatter.length, context);
    this.dialect = dialectFor(this.context);
    this.tags = this.dialect.lex(this.source);
    this.finding = readFile(this, context);
  }

  tokenized(): Tokenized {
    return (this.tokens ??= tokenize(this.source, this.tags, this.dialect));
  }

  /** Lets the dialect make the changes to its tags that only a page bears. */
  regroupTags(): void {
    const tags = this.finding.content === "markup" ? this.dialect.regroup?.(this.source, this.tags) : undefined;
    if (tags === undefined || tags === this.tags) return;
    this.tags = tags;
    this.tokens = undefined;
  }
}

export type DialectFor<Options> = (context: Context<Options>) => Dialect;

function below<Options>(distance: number, context: Context<Options>): Context<Options> {
  return {
    ...context,
    embed: (region) => context.embed({ ...region, offset: region.offset + distance }),
    warn: (message, offset) => context.warn(message, offset === undefined ? undefined : offset + distance),
  };
}

/** The error with its place in the whole file. */
export function placedBelow(frontMatter: string, error: unknown): unknown {
  if (frontMatter === "" || !(error instanceof SourceError || error instanceof ForeignSyntax)) return error;
  return Object.assign(error, { offset: error.offset + frontMatter.length });
}

/** Throws a `SourceError` for what the engine would reject, and a `ForeignSyntax` for another engine's file. */
export function readTemplate<Options extends MarkupOptions>(
  whole: string,
  dialectFor: DialectFor<Options>,
  context: Context<Options>,
): ReadTemplate<Options> {
  const frontMatter = frontMatterOf(whole);
  try {
    return new ReadTemplate(whole, frontMatter, dialectFor, context);
  } catch (error) {
    if (frontMatter === "" || !(error instanceof SourceError)) throw placedBelow(frontMatter, error);
    try {
      // Where a block reaches across the dashes, they only part two YAML documents.
      return new ReadTemplate(whole, "", dialectFor, context);
    } catch {
      throw placedBelow(frontMatter, error);
    }
  }
}
