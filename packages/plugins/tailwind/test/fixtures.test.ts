import django from "@dotfmt/plugin-django";
import elixir from "@dotfmt/plugin-elixir";
import erb from "@dotfmt/plugin-erb";
import handlebars from "@dotfmt/plugin-handlebars";
import heex from "@dotfmt/plugin-heex";
import html from "@dotfmt/plugin-html";
import javascript from "@dotfmt/plugin-javascript";
import jinja from "@dotfmt/plugin-jinja";
import surface from "@dotfmt/plugin-surface";
import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import tailwind from "../src/index.ts";

// With no stylesheet, the order is that of the installed Tailwind's default theme.
const chains = {
  django: [django],
  jinja: [jinja],
  erb: [erb],
  handlebars: [handlebars],
  heex: [heex, elixir],
  surface: [surface],
  javascript: [javascript, html],
};

testLanguage(import.meta.url, {
  plugins: [html, tailwind],
  folders: Object.fromEntries(
    Object.entries(chains).map(([name, plugins]) => [name, { plugins: [...plugins, tailwind] }]),
  ),
});
