import { type Context, SourceError } from "@dotfmt/plugin";
import type { Dialect, Tag, Trimming } from "../dialect.ts";
import { TemplateLanguage } from "../language.ts";
import { pairNamedBlocks } from "../named-blocks.ts";
import type { MarkupOptions, NamedBlockOptions } from "../options.ts";
import { meaningOfCode, meaningOfTranslation } from "../spelling.ts";
import { makeTags, markAfterPairing, pairBySteps } from "./pairing.ts";
import type { Syntax, SyntaxFor, Trimming as GivenTrimming } from "./syntax.ts";
import type { FoundTag } from "./tags.ts";

type DialectContext = Context<MarkupOptions & Partial<NamedBlockOptions>>;

const MOST_SETTINGS = 4;

function trimmingOf({ settings, ignoredAtEdges = [], ...rest }: GivenTrimming): Trimming {
  if (settings.length === 0 || settings.length > MOST_SETTINGS)
    throw new TypeError(`a dialect's trimming has from 1 to ${MOST_SETTINGS} settings, not ${settings.length}`);
  return {
    settings: 2 ** settings.length - 1,
    ignoredAtEdges: ignoredAtEdges.reduce((mask, setting) => mask | (1 << settings.indexOf(setting)), 0),
    readsWholeLines: rest.readsWholeLines,
    endOfFileEndsLine: rest.endOfFileEndsLine,
    forbidsBreak: rest.forbidsBreak,
    reach(gap) {
      let reach = 0;
      for (let at = 0; at < settings.length; at++) if (settings[at](gap) !== "") reach |= 1 << at;
      return reach;
    },
  };
}

function lex(source: string, syntax: Syntax, context: DialectContext): Tag[] {
  const pair = (found: readonly FoundTag[], takesFragment: boolean): Tag[] => {
    const tags = makeTags(found, source.length);
    try {
      if (syntax.namedBlocks) pairNamedBlocks(source, tags, syntax.namedBlocks, context.options);
      else pairBySteps(source, tags, found);
    } catch (error) {
      if (!takesFragment || !(error instanceof SourceError)) throw error;
      context.warn(error.message, error.offset);
    }
    markAfterPairing(tags, found);
    return tags;
  };
  try {
    return pair(syntax.findTags(source), false);
  } catch (error) {
    if (!syntax.findTagsOtherwise || !isSourceError(error)) throw error;
    try {
      return pair(syntax.findTagsOtherwise(source), syntax.houseRules?.takesFragments ?? false);
    } catch (second) {
      throw isSourceError(second) ? error : second;
    }
  }
}

// An outside dialect may have a copy of the class of its own.
const isSourceError = (error: unknown): boolean => error instanceof Error && error.name === "SourceError";

const asTyped = ({ opener, closer }: Tag, code: string): string => opener + code + closer;
const lacksCloser = ({ closer }: Tag, code: string): boolean => !code.includes(closer === "" ? "\n" : closer.slice(-2));

const trimmings = new WeakMap<GivenTrimming, Trimming>();

function dialectOf(syntax: Syntax, context: DialectContext, extensions: readonly string[]): Dialect {
  const { meaning = meaningOfCode, trimming } = syntax;
  if (trimming && !trimmings.has(trimming)) trimmings.set(trimming, trimmingOf(trimming));
  return {
    extensions,
    lex: (source) => lex(source, syntax, context),
    regroup: syntax.houseRules?.regroup,
    macros: syntax.macros,
    printsText: syntax.printsText,
    hasComponents: syntax.hasComponents,
    spell: syntax.spell ?? asTyped,
    isSpelled: syntax.isSpelled,
    meaning: (tag, source) => meaning(tag, source) + meaningOfTranslation(tag, source),
    outline: syntax.outline,
    acceptsCode: syntax.acceptsCode ?? lacksCloser,
    upgrade: syntax.upgrade,
    trimming: trimming && trimmings.get(trimming),
    text: syntax.houseRules?.text,
  };
}

/** Turns what an author says of an engine into what the parser and the printer work with. */
export function languageOf<Options extends MarkupOptions, Data>(
  given: SyntaxFor<Options, Data>,
  extensions: readonly string[],
): TemplateLanguage<Options> {
  // A tag's `data` is only handed back to the syntax that made it.
  const syntax = given as SyntaxFor<Options>;
  return new TemplateLanguage((context) =>
    dialectOf(typeof syntax === "function" ? syntax(context) : syntax, context, extensions),
  );
}
