import plugins from "virtual:plugins";
import { Dispatcher, withDefaults } from "@dotfmt/core";
import type { Plugin } from "@dotfmt/plugin";

export interface Language {
  readonly title: string;
  readonly plugin: Plugin;
  readonly chain: readonly string[];
  readonly sampleFile: string;
}

/** In the order of the menu. A plugin that is not here comes last, under its own name. */
const TITLES: Readonly<Record<string, string>> = {
  django: "Django",
  jinja: "Jinja",
  html: "HTML",
  erb: "ERB",
  ep: "Mojolicious EP",
  handlebars: "Handlebars",
  liquid: "Liquid",
  twig: "Twig",
  gotemplate: "Go templates",
  mako: "Mako",
  ejs: "EJS",
  elixir: "Elixir",
  eex: "EEx",
  heex: "HEEx",
  surface: "Surface",
  erlang: "Erlang",
  align: "Erlang, aligned",
};

function toLanguage(plugin: Plugin): Language {
  const { name } = plugin;
  const [extension = ".txt"] = plugin.features(withDefaults(plugin, {})).extensions ?? [];
  return {
    title: TITLES[name] ?? name,
    plugin,
    chain: name === "align" ? ["erlang", name] : [name],
    sampleFile: `sample${extension}`,
  };
}

const names = [...new Set([...Object.keys(TITLES), ...plugins.map(({ name }) => name)])];

export const LANGUAGES: readonly Language[] = names.flatMap((name) =>
  plugins.filter((plugin) => plugin.name === name).map(toLanguage),
);

/** The language for an opened file. The current one stays where it fits, or where none does. */
export function languageOf(file: string, current: Language): Language {
  const { members = [] } = new Dispatcher(LANGUAGES.map(({ plugin }) => plugin)).chainForFile(file) ?? {};
  const claims = (language: Language): boolean => members.some(({ plugin }) => plugin === language.plugin);
  const isPage =
    /\.html?$/i.test(file) &&
    ["html", "jinja", "liquid", "twig", "gotemplate", "mako", "ejs"].includes(current.plugin.name);
  return isPage || claims(current) ? current : (LANGUAGES.find(claims) ?? current);
}
