import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import gotemplate from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [gotemplate] });
