import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import erb from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [erb] });
