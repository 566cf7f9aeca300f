import css from "@dotfmt/plugin-css";
import elixir from "@dotfmt/plugin-elixir";
import javascript from "@dotfmt/plugin-javascript";
import toml from "@dotfmt/plugin-toml";
import yaml from "@dotfmt/plugin-yaml";
import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import markdown from "../src/index.ts";

testLanguage(import.meta.url, {
  plugins: [markdown, javascript, css, elixir],
  folders: {
    mkdocs: { options: { markdown: { flavor: "mkdocs" } } },
    data: { plugins: [markdown, yaml, toml] },
    mdx: { plugins: [markdown, javascript, yaml] },
  },
});
