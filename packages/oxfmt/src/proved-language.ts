import { type Context, type Node, SourceError } from "@dotfmt/plugin";
import { rememberRecent } from "@dotfmt/text";
import { align, isSame, type Meaning } from "./differences.ts";
import { KeptSpans } from "./kept-spans.ts";
import { isInEngineTag, readSitePage, type SitePage } from "./site-page.ts";

// A span that does not mend a difference grows by one level in each round.
const MOST_ROUNDS = 16;
const UNPROVED = "formatting would change the meaning here, so the text is left as typed";
const TEMPLATE =
  'this is a template tag, so the file is left as typed; add the file to "excludes" or give it to a template plugin';

/** The two halves of a language. They share nothing but texts. */
interface Language<Options> {
  print(source: string, context: Context<Options>): Promise<string>;
  /** Parses anew on each call. */
  read(source: string, context: Context<Options>, mayHoldHoles: boolean): Meaning | Promise<Meaning>;
  /** Whether the language has its own rules for `---` lines and template tags, which are otherwise a site generator's. */
  readonly knowsTemplates?: boolean;
  /** Whether indentation is syntax, so that the lines of a span that stays as typed have to move with its start. */
  readonly isIndented?: boolean;
}

export interface ProvedLanguage<Options> {
  format(source: string, context: Context<Options>): Promise<string>;
  structure(source: string, context: Context<Options>): Promise<Node>;
}

/**
 * Trees that wait for the guard, which would otherwise parse the same two texts again. No printer gets one, and
 * each is given out once, so whoever asks `structure` for a tree and alters it has altered only their own.
 */
class WaitingTrees {
  private readonly slotOf = rememberRecent((): { tree?: Meaning; context?: Context } => ({}));

  put(text: string, context: Context, tree: Meaning): void {
    Object.assign(this.slotOf(text), { tree, context });
  }

  take(text: string, { options, file, sigil }: Context): Meaning | undefined {
    const slot = this.slotOf(text);
    const { tree, context } = slot;
    if (!context || context.options !== options || context.file !== file || context.sigil !== sigil) return undefined;
    slot.tree = slot.context = undefined;
    return tree;
  }
}

/** A plugin's `format` and `structure`. Where the printer's output means something else, the smallest span stays as typed. */
export function provedLanguage<Options>(language: Language<Options>): ProvedLanguage<Options> {
  const { print, read, knowsTemplates = false, isIndented = false } = language;
  const waiting = new WaitingTrees();
  const mayBePage = ({ sigil }: Context): boolean => sigil === undefined && !knowsTemplates;
  const pageOf = (source: string, context: Context): SitePage | undefined =>
    mayBePage(context) ? readSitePage(source) : undefined;

  async function printProved(source: string, context: Context<Options>, mayHoldHoles: boolean): Promise<string> {
    let text = await print(source, context);
    if (text === source) return source;
    const readResult = async (): Promise<Meaning | undefined> => {
      try {
        return await read(text, context, mayHoldHoles);
      } catch (error) {
        if (error instanceof SourceError) return undefined;
        throw error;
      }
    };
    const before = await read(source, context, mayHoldHoles);
    let kept: KeptSpans | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const after = await readResult();
      if (after && isSame(before, after)) {
        waiting.put(source, context, before);
        waiting.put(text, context, after);
        return text;
      }
      const aligned = after && align(before, after);
      kept ??= aligned && new KeptSpans(source, text, aligned.spans);
      if (!kept) break;
      kept.cover(aligned?.differences ?? kept.ranges);
      text = kept.text(isIndented);
      if (text === source) return source;
    }
    context.warn(UNPROVED, kept?.ranges[0]?.start);
    return source;
  }

  return {
    async format(source, context) {
      const page = pageOf(source, context);
      try {
        if (!page) return await printProved(source, context, context.sigil !== undefined);
        return page.restore(await printProved(page.code, context, true)) ?? source;
      } catch (error) {
        if (!(error instanceof SourceError) || !mayBePage(context)) throw error;
        if (page?.tags.length) context.warn(TEMPLATE, source.indexOf(page.tags[0], page.frontMatter.length));
        else if (isInEngineTag(source, error.offset)) context.warn(TEMPLATE, error.offset);
        else throw error;
        return source;
      }
    },

    async structure(source, context) {
      const page = pageOf(source, context);
      if (!page) return waiting.take(source, context) ?? read(source, context, context.sigil !== undefined);
      const tags = page.tags.map((value) => ({ type: "template tag", value }));
      const frontMatter = { type: "front matter", value: page.frontMatter, offset: 0 };
      return { type: "page", children: [frontMatter, ...tags, await read(page.code, context, true)] };
    },
  };
}
