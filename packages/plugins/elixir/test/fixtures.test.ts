import { testLanguage } from "../../../../test/support/language-fixtures.ts";
import elixir from "../src/index.ts";

// Each output in `mix-format` is what mix format settles on. The engine tests give the inputs of that folder and of
// `kept-parentheses` to the real Elixir, so it must be able to read them.
testLanguage(import.meta.url, {
  plugins: [elixir],
  // An empty body is `nil`.
  optionalWords: ["nil"],
});
