import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import surface from "../src/index.ts";

// In `same-page`, the formatter of Surface would change the page, and so ours differs from it.
testLanguage(import.meta.url, { plugins: [surface] });
