import css from "@dotfmt/plugin-css";
import elixir from "@dotfmt/plugin-elixir";
import javascript from "@dotfmt/plugin-javascript";
import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import heex from "../src/index.ts";

// In `same-page`, the formatter of LiveView would change the page, and so ours differs from it.
testLanguage(import.meta.url, {
  plugins: [heex],
  folders: {
    "with-elixir": { plugins: [elixir, heex] },
    "with-javascript-and-css": { plugins: [heex, javascript, css] },
  },
});
