import django from "@dotfmt/plugin-django";
import ep from "@dotfmt/plugin-ep";
import erb from "@dotfmt/plugin-erb";
import handlebars from "@dotfmt/plugin-handlebars";
import html from "@dotfmt/plugin-html";
import jinja from "@dotfmt/plugin-jinja";
import { formatWith, guardStops, outcomeWith } from "./format-with.ts";

export const PLUGINS = { html, django, jinja, erb, ep, handlebars };
const FILES = {
  html: "a.html",
  django: "a.html",
  jinja: "a.html.jinja",
  erb: "a.html.erb",
  ep: "a.html.ep",
  handlebars: "a.hbs",
};

export const DIALECTS = ["django", "jinja", "erb", "ep", "handlebars"];

/** Ways to run one template plugin. `given` holds its options, the layout keys, a `file` and more `plugins`. */
export function templatePlugin(name) {
  function prepare({ file = FILES[name], plugins = [], lineLength, indentWidth, useTabs, ...options } = {}) {
    const extensions = [file.slice(file.lastIndexOf("."))];
    return {
      plugins: [PLUGINS[name], ...plugins],
      file,
      settings: { [name]: { options, extensions, layout: { lineLength, indentWidth, useTabs } } },
    };
  }
  return {
    format(source, given) {
      const { plugins, file, settings } = prepare(given);
      return formatWith(plugins, file, source, settings);
    },
    outcome(source, given) {
      const { plugins, file, settings } = prepare(given);
      return outcomeWith(plugins, file, source, settings);
    },
    stops(source, damaged, given) {
      const { plugins, file, settings } = prepare(given);
      return guardStops(plugins, file, source, damaged, settings);
    },
  };
}

/** A text from its lines, with a final line break. */
export const lines = (...texts) => `${texts.join("\n")}\n`;
