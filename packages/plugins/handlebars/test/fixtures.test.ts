import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import handlebars from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [handlebars] });
