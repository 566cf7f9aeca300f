import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import css from "../src/index.ts";

// `0.5` is `.5`.
testLanguage(import.meta.url, { plugins: [css], optionalPattern: /\b0(?=\.)/g });
