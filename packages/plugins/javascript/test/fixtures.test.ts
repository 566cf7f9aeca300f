import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import javascript from "../src/index.ts";
import { capitalSql, EMBEDDING, requotingSql } from "./embedded-plugins.ts";

testLanguage(import.meta.url, {
  plugins: [javascript],
  folders: {
    templates: { plugins: [...EMBEDDING, capitalSql] },
    "requoted-sql": { plugins: [...EMBEDDING, requotingSql] },
  },
});
