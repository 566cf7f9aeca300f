import css from "@dotfmt/plugin-css";
import javascript from "@dotfmt/plugin-javascript";
import json from "@dotfmt/plugin-json";
import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import svelte from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [svelte, javascript, css, json] });
