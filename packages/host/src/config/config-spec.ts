import { LAYOUT_SPECS, type LayoutSettings } from "@dotfmt/core";
import type { OptionSpec, ValueSpec } from "@dotfmt/plugin";

/** How files are formatted. */
export interface Rules extends LayoutSettings {
  readonly plugins?: readonly string[];
  readonly options?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
}

/** Rules for the files that match. */
export interface Override extends Rules {
  readonly files: string | readonly string[];
}

/** The rules that one config can hand to another. */
export interface SharedRules extends Rules {
  readonly overrides?: readonly Override[];
}

/** A config as users write it. */
export interface UserConfig extends SharedRules {
  readonly inputs?: readonly string[];
  readonly excludes?: readonly string[];
  readonly subdirectories?: readonly string[];
  readonly importDeps?: readonly string[];
  readonly export?: SharedRules;
}

const strings = (help: string): OptionSpec => ({ type: "array", items: { type: "string" }, help });

/** The shape of a config, given the shape of its `options`. Both validation and the JSON schema come from here. */
export function configSpec(options: ValueSpec): ValueSpec {
  const rules = {
    plugins: strings("The plugins to run, in order: built-in names, paths or packages."),
    ...LAYOUT_SPECS,
    options: { ...options, help: "Each plugin's options, under its name." },
  };
  const override: ValueSpec = {
    type: "object",
    properties: {
      files: {
        anyOf: [{ type: "string" }, { type: "array", items: { type: "string" } }],
        help: "A glob or a list of globs, from the config's folder.",
      },
      ...rules,
      plugins: strings("The plugins to run on these files, in place of the config's list."),
    },
    required: ["files"],
  };
  const overrides: OptionSpec = {
    type: "array",
    items: override,
    help: "Plugins, options and layout keys for the files that match. Later entries win.",
  };
  const shared = { ...rules, overrides };
  return {
    type: "object",
    properties: {
      $schema: { type: "string", help: "The JSON schema, for editors." },
      inputs: strings("Globs of the files to format. With neither this nor subdirectories: all that plugins claim."),
      excludes: strings("Globs of files to leave alone, even when they are named or come on stdin."),
      subdirectories: strings("Globs of folders that have a config of their own. Nothing is inherited."),
      importDeps: strings("Packages, Mix dependencies or folders whose exported rules this config takes."),
      export: { type: "object", properties: shared, help: "The rules for configs that import this one." },
      ...shared,
    },
  };
}
