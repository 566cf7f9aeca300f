import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import graphql from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [graphql] });
