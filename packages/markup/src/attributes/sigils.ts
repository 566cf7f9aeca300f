import type { Context } from "@dotfmt/plugin";
import { Keeps } from "../dialect.ts";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { CLASS_LIST } from "./class-runs.ts";
import type { QuotedValue } from "./value.ts";

type Names = MarkupOptions["codeAttributes"];

interface Glob {
  readonly pattern: RegExp;
  readonly sigil: string;
}

interface Rules {
  readonly exact: ReadonlyMap<string, string>;
  /** The longest come first. */
  readonly globs: readonly Glob[];
}

// Alpine and htmx take these as plain text, in which `opacity-0` is no subtraction.
const NOT_CODE =
  /^(?:data-)?(?:x-(?:ref|transition|teleport|mask$|sort:group)|hx-(?!on|vals$|vars$|headers$|request$))/;

const compiled = new WeakMap<Names, Rules>();

function compile(names: Names): Rules {
  const entries = Object.entries(names).map(([name, sigil]) => [name.toLowerCase(), sigil] as const);
  const toPattern = (glob: string): RegExp =>
    new RegExp(`^${glob.replaceAll(/[^\w*]/g, "\\$&").replaceAll(/\*+/g, ".*")}$`);
  const globs = entries.filter(([name]) => name.includes("*")).sort(([a], [b]) => b.length - a.length);
  const rules = { exact: new Map(entries), globs: globs.map(([glob, sigil]) => ({ pattern: toPattern(glob), sigil })) };
  compiled.set(names, rules);
  return rules;
}

function listedSigil({ name, element }: QuotedValue, names: Names): string | undefined {
  // django-cotton reads `:name` as Python, and hands `::name` on to Alpine.
  if (element.startsWith("c-") && /^:(?!:)/.test(name)) return undefined;
  const { exact, globs } = compiled.get(names) ?? compile(names);
  const mayBeCode = !NOT_CODE.test(name);
  return (
    exact.get(name) ??
    globs.find(({ pattern, sigil }) => (mayBeCode || sigil === CLASS_LIST) && pattern.test(name))?.sigil
  );
}

/** Whether any attribute may be a region. Most projects have none, and their attributes need no closer look. */
export function hasRegions(context: Context<MarkupOptions>): boolean {
  const { mode, codeAttributes } = context.options;
  const { exact } = compiled.get(codeAttributes) ?? compile(codeAttributes);
  return mode === "full" && (exact.size > 0 || context.canEmbed(CLASS_LIST));
}

/** The language of a value, whether or not a plugin takes it. */
export const languageOf = (value: QuotedValue, { options }: Context<MarkupOptions>): string | undefined =>
  listedSigil(value, options.codeAttributes) ?? (value.name === "class" ? CLASS_LIST : undefined);

/** In a translation, all of an attribute is part of the key. */
const isInKeptBlock = ({ nesting }: Document, index: number): boolean =>
  nesting.branches.some(({ block, opened, end }) => block.keeps !== Keeps.Nothing && opened < index && index < end);

/** The sigil under which a plugin gets the value of the attribute at `index`, if one does. */
export function sigilOf(
  document: Document,
  index: number,
  value: QuotedValue,
  context: Context<MarkupOptions>,
): string | undefined {
  const sigil = context.options.mode === "full" ? languageOf(value, context) : undefined;
  return sigil && context.canEmbed(sigil) && !isInKeptBlock(document, index) ? sigil : undefined;
}
