import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import html from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [html] });
