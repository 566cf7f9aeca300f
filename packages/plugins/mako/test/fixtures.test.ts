import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import mako from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [mako] });
