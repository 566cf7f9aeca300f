import { type Features, loadOnce, type OptionSpecs, type Plugin } from "@dotfmt/plugin";
import type { TemplateLanguage } from "./language.ts";
import type { MarkupOptions } from "./options.ts";

interface Description<Options extends MarkupOptions> {
  readonly name: string;
  readonly options: OptionSpecs<Options>;
  readonly indentWidth: number;
  readonly features: Features;
  /** Called once a file needs the dialect. */
  load(): Promise<{ readonly language: TemplateLanguage<Options> }>;
}

/** The plugin for a template dialect. */
export function templatePlugin<Options extends MarkupOptions>(description: Description<Options>): Plugin<Options> {
  const { name, options, indentWidth, features } = description;
  const load = loadOnce(description.load);
  return {
    name,
    options,
    layout: { lineLength: 120, indentWidth },
    features: () => features,
    format: async (source, context) => (await load()).language.format(source, context),
    structure: async (source, context) => (await load()).language.structure(source, context),
    explain: async (source, context) => (await load()).language.explain(source, context),
  };
}
