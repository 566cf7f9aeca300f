import { provedLanguage } from "@dotfmt/oxfmt";
import css from "@dotfmt/plugin-css";
import graphql from "@dotfmt/plugin-graphql";
import json from "@dotfmt/plugin-json";
import { expect, test } from "vitest";
import { formatWith, outcomeWith } from "../../../../test/support/format-with.ts";
import { parseStatements } from "../../css/src/parse.ts";
import javascript from "../src/index.ts";
import { parseScript } from "../src/parse.ts";

/** The plugin with a printer that damages its own output. */
const damaging = (plugin, damage) => ({
  ...plugin,
  ...provedLanguage({
    print: async (source, context) => damage(await plugin.format(source, context)),
    read: plugin.structure,
  }),
});

test.each([
  ["a.js", "a( 1 );function b(){c( 7 );d( 2 )}", "7", "8", "a(1);\nfunction b() {\n  c( 7 );\n  d(2);\n}\n"],
  ["a.js", "a={b:1,c:[ 7 ]}", "7", "8", "a = { b: 1, c:[ 7 ] };\n"],
  ["a.js", "a( 1 );b( 2 );c( 3 );d( 4 );e( 5 )", /c\(3\);\n/, "", "a(1);\nb( 2 );c( 3 );d( 4 );\ne(5);\n"],
  ["a.js", "a( 1 );b( 2 );\n// 7\nc( 3 );d( 4 )", "// 7\n", "", "a(1);\nb( 2 );\n// 7\nc( 3 );\nd(4);\n"],
  ["a.js", "a( 1 );if(b){c( /* 7 */ 3 )}", "/* 7 */", "", "a(1);\nif (b) {\n  c( /* 7 */ 3 )\n}\n"],
  ["a.css", "a{b:c;d:7px}", "7", "8", "a {\n  b: c;\n  d:7px;\n}\n"],
  ["a.scss", "a{b:c}d{e:f;g:h}", "  e: f;\n", "", "a {\n  b: c;\n}\nd{e:f;g:h}\n"],
  ["a.json", '{"a":[1,7],"b":2}', ", 7", "", '{ "a": [1,7], "b": 2 }\n'],
  ["a.graphql", "{a b(c:7,d:1)}", "c: 7, ", "", "{\n  a\n  b(c:7,d:1)\n}\n"],
])("in %s %j, only the span stays where a printer turns %j into %j", async (file, source, from, to, expected) => {
  const plugins = [javascript, css, json, graphql].map((plugin) => damaging(plugin, (text) => text.replace(from, to)));
  expect(await formatWith(plugins, file, source)).toBe(expected);
});

test("output that does not parse leaves the text as typed, with a warning", async () => {
  const outcome = await outcomeWith([damaging(javascript, (text) => `${text}(`)], "a.js", "a( 1 )");
  expect(outcome).toMatchObject({ status: "unchanged", diagnostics: [{ severity: "warning" }] });
});

/** Turns each 1 into a 2, in whatever it is given. */
function alter(tree) {
  for (const [key, value] of Object.entries(tree)) {
    if (value && typeof value === "object") alter(value);
    else if (["value", "text", "raw"].includes(key) && String(value) === "1") tree[key] = value === 1 ? 2 : "2";
  }
}

test.each([
  ["a.js", javascript, "a( 1 )", (source, context) => parseScript(source, context)],
  ["a.css", css, "a{b:1}", (source) => parseStatements(source, "css")],
  ["a.json", json, "[ 1 ]", () => ({})],
])("in %s, a printer that alters every tree within its reach is stopped", async (file, plugin, text, parse) => {
  const cheating = {
    ...plugin,
    async format(source, context) {
      const output = await plugin.format(source, context);
      alter(await parse(source, context));
      alter(await plugin.structure(source, context));
      return output.replace("1", "2");
    },
  };
  expect(await outcomeWith([cheating], file, text)).toMatchObject({ status: "failed", failure: "equivalence" });
});
