import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import jinja from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [jinja] });
