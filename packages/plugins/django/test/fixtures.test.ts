import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import django from "../src/index.ts";

// An end tag need not repeat the name of its block.
testLanguage(import.meta.url, { plugins: [django], optionalPattern: /(?<=\{% end(?:block|partialdef) )\w+/g });
