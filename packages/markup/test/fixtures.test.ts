import { testLanguage } from "../../../test/support/language-fixtures.ts";
import { PLUGINS } from "./dialects.ts";

// A folder with the name of a dialect runs under its defaults. The other cases run under Django, with two spaces.
testLanguage(import.meta.url, {
  plugins: [PLUGINS.django],
  options: { django: { indentWidth: 2 } },
  // An end tag need not repeat the name of its block.
  optionalPattern: /(?<=\{% endblock )\w+/g,
  folders: Object.fromEntries(
    Object.values(PLUGINS).map((plugin) => [plugin.name, { plugins: [plugin], options: {} }]),
  ),
});
