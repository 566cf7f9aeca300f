import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import ep from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [ep] });
