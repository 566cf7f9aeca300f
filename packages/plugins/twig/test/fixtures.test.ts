import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import twig from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [twig] });
