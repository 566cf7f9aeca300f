import css from "@dotfmt/plugin-css";
import elixir from "@dotfmt/plugin-elixir";
import javascript from "@dotfmt/plugin-javascript";
import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import markdown from "../src/index.ts";

testLanguage(import.meta.url, {
  plugins: [markdown, javascript, css, elixir],
  folders: { mkdocs: { options: { markdown: { flavor: "mkdocs" } } } },
});
