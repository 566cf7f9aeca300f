import css from "@dotfmt/plugin-css";
import javascript from "@dotfmt/plugin-javascript";
import json from "@dotfmt/plugin-json";
import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import vue from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [vue, javascript, css, json] });
