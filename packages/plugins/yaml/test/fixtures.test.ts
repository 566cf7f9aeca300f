import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import yaml from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [yaml] });
