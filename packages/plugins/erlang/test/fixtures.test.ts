import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import erlang from "../src/index.ts";

// Each output in `erlfmt` is what erlfmt 1.8 settles on.
testLanguage(import.meta.url, {
  plugins: [erlang],
  folders: { edoc: { options: { erlang: { edocToDoc: true } } } },
});
