import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import toml from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [toml] });
