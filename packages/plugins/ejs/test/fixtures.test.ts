import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import ejs from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [ejs] });
