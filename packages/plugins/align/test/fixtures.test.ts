import erlang from "@dotfmt/plugin-erlang";
import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import align from "../src/index.ts";

testLanguage(import.meta.url, { plugins: [align], folders: { "with-erlang": { plugins: [erlang, align] } } });
