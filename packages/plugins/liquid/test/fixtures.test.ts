import css from "@dotfmt/plugin-css";
import javascript from "@dotfmt/plugin-javascript";
import json from "@dotfmt/plugin-json";
import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import liquid from "../src/index.ts";

testLanguage(import.meta.url, {
  plugins: [liquid],
  folders: { regions: { plugins: [liquid, css, javascript, json] } },
});
