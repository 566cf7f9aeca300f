import { loadOnce, type OptionSpec, type OptionsFrom, type Plugin } from "@dotfmt/plugin";
import type { TemplateLanguage } from "../language.ts";
import { MARKUP_OPTIONS, type MarkupOptions } from "../options.ts";
import type { SyntaxFor } from "./syntax.ts";

type Specs = Readonly<Record<string, OptionSpec>>;

/** A dialect's own options, and those that all dialects have. */
export type DialectOptions<Own extends Specs = Record<never, never>> = MarkupOptions & OptionsFrom<Own>;

export type DialectDescription<Own extends Specs, Data> = {
  readonly name: string;
  /** Suffixes with their dot. One such as `.twig` names the engine, and says nothing of what a file prints. */
  readonly extensions: readonly string[];
  /** By default, the name. */
  readonly sigils?: readonly string[];
  /** Yields whatever another plugin claims too. */
  readonly fallback?: boolean;
  /** The default of the layout key. It is 2 unless given. */
  readonly indentWidth?: number;
  /** Its own, beside those that all dialects have. */
  readonly options?: Own;
} & (
  | { readonly syntax: SyntaxFor<DialectOptions<Own>, Data> }
  | {
      /** Imports the syntax once a file needs it, which keeps a large one off start-up. */
      load(): Promise<{ readonly syntax: SyntaxFor<DialectOptions<Own>, Data> }>;
    }
);

/** The plugin for a template language that prints HTML or any other text. */
export function defineDialect<const Own extends Specs = Record<never, never>, Data = unknown>(
  description: DialectDescription<Own, Data>,
): Plugin<DialectOptions<Own>> {
  const { name, extensions, sigils = [name], fallback, indentWidth = 2 } = description;
  const options: Specs = { ...MARKUP_OPTIONS, ...description.options };
  const features = { extensions, sigils, ...(fallback ? { fallback } : {}) };
  const load = loadOnce(async (): Promise<TemplateLanguage<DialectOptions<Own>>> => {
    const { languageOf } = await import("./adapt.ts");
    return languageOf("load" in description ? (await description.load()).syntax : description.syntax, extensions);
  });
  const plugin: Plugin<DialectOptions<Own>> = {
    name,
    options: options as Plugin<DialectOptions<Own>>["options"],
    layout: { lineLength: 120, indentWidth },
    features: () => features,
    format: async (source, context) => (await load()).format(source, context),
    structure: async (source, context) => (await load()).structure(source, context),
    explain: async (source, context) => (await load()).explain(source, context),
  };
  if (!Object.values(options).some(({ migration }) => migration)) return plugin;
  return { ...plugin, migrate: async (source, context) => (await load()).migrate(source, context) };
}
