import css from "@dotfmt/plugin-css";
import html from "@dotfmt/plugin-html";
import fc from "fast-check";
import { test } from "vitest";
import { formatWith } from "../../../../test/support/format-with.ts";
import { fuzzSettings } from "../../../../test/support/fuzz-settings.ts";
import javascript from "../src/index.ts";

const gap = fc.constantFrom("", " ", "\n", "\n     ", "\n\n\t");
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
const several = (item) => fc.array(joined(gap, item), { maxLength: 3 }).map((items) => items.join(""));

const { code } = fc.letrec((tie) => ({
  code: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "f(someLongArgument,anotherLongArgument)", "`b\n c`", "{d:1,\ne:2}"),
    joined("html`", several(tie("markup")), gap, "`"),
    joined("css`", several(tie("style")), gap, "`"),
    joined("g?", tie("code"), ":null"),
    joined("h.map(i=>", gap, "(", tie("code"), "))"),
  ),
  hole: joined("${", tie("code"), "}"),
  markup: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("text", "\\`\\\\", "<br>", "<pre>j\n  k</pre>", "<!-- l\n m -->"),
    tie("hole"),
    joined("<div .nO=", tie("hole"), ">", several(tie("markup")), "</div>"),
    joined("<b>", several(tie("markup")), gap, "</b>"),
  ),
  style: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("p:q;", "/* r\n  s */", "content:'\\\\a';"),
    joined(tie("hole"), ";"),
    joined("t:", tie("hole"), "px;"),
    joined("&:hover{", several(tie("style")), "}"),
  ),
}));

test("templates at any depth and width are formatted equivalently and stably", async () => {
  const property = fc.asyncProperty(
    code,
    fc.integer({ min: 20, max: 120 }),
    fc.boolean(),
    async (expression, lineLength, useTabs) => {
      const settings = { layout: { lineLength, useTabs } };
      await formatWith([javascript, html, css], "a.js", `{z=${expression}}`, {
        javascript: settings,
        html: settings,
        css: settings,
      });
    },
  );
  await fc.assert(property, fuzzSettings(150));
});
