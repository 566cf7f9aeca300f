import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import eex from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [eex] });
