import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import json from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [json] });
