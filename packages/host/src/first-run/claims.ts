import { Dispatcher } from "@dotfmt/core";
import { builtinNamed } from "../plugins/plugin-source.ts";

/** The plugins for config files, which are a project's own whatever its language. */
export const DATA_PLUGINS: readonly string[] = ["yaml", "toml"];

/** The plugins whose files hold scripts and styles for `javascript` and `css` to format. */
export const COMPONENT_PLUGINS: readonly string[] = ["vue", "svelte"];

/** The plugins that take over from prettier and oxfmt. */
export const WEB_PLUGINS: readonly string[] = [
  "javascript",
  "css",
  "json",
  "graphql",
  "markdown",
  "html",
  ...COMPONENT_PLUGINS,
  ...DATA_PLUGINS,
];

/** The plugins of the engines that are told by their syntax or by their site. */
export const PLUGIN_OF_ENGINE: ReadonlyMap<string, string> = new Map([
  ["Liquid", "liquid"],
  ["Twig", "twig"],
  ["Go", "gotemplate"],
  ["Mako", "mako"],
  ["EEx", "eex"],
  ["EJS", "ejs"],
]);

/** These take `.html` files only where a config says so. */
export const DIALECT_PLUGINS: readonly string[] = [...PLUGIN_OF_ENGINE.values()];

/** The built-ins that a file's name is reason enough to list. */
export const PLAIN_PLUGINS: readonly string[] = [
  "jinja",
  "erb",
  "ep",
  "handlebars",
  ...DIALECT_PLUGINS,
  "elixir",
  "heex",
  "surface",
  "erlang",
  ...WEB_PLUGINS,
];

export const TEMPLATE_PLUGINS: readonly string[] = [
  "django",
  "jinja",
  "erb",
  "ep",
  "handlebars",
  ...DIALECT_PLUGINS,
  "html",
];

const plain = new Dispatcher(PLAIN_PLUGINS.flatMap((name) => builtinNamed(name) ?? []));

/** The plugin that a file's name alone points to. */
export const plainPluginOf = (file: string): string | undefined =>
  plain.chainForFile(file)?.members[0].plugin.name ?? (file.endsWith(".djhtml") ? "django" : undefined);

/** The extensions that a built-in claims when it is given no options. */
export function extensionsOf(name: string): readonly string[] {
  const plugin = builtinNamed(name);
  return (plugin && plugin.features(new Dispatcher([plugin]).members[0].options).extensions) ?? [];
}
