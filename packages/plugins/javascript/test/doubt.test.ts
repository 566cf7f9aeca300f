import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import javascript from "../src/index.ts";

const format = (source, file = "a.tsx") => formatWith([javascript], file, source);

test.each([
  ["", "<pre>a   b</pre>"],
  ["", "<pre><code><b>a   b</b></code></pre>"],
  ["", "<pre>{c.map((d) => <b>a   b</b>)}</pre>"],
  ["", '<p style={{ whiteSpace: c ? "normal" : "pre-wrap" }}><b>a   b</b></p>'],
  ["", '<p className="md:whitespace-pre"><b>a   b</b></p>'],
  ["", '<p className="text-pre-wrap"><b>a   b</b></p>'],
  ["", '<Box as="pre"><b>a   b</b></Box>'],
  ["", "<CodeBlock><b>a   b</b></CodeBlock>"],
  ["", "<Text>a   b</Text>"],
  ["const Log = styled.pre``;", "<Log><b>a   b</b></Log>"],
  ["const Log = styled.div`white-space: pre;`;", "<Log><b>a   b</b></Log>"],
  ["function Log(c) { return <pre>{c.children}</pre> }", "<Log><b>a   b</b></Log>"],
  ['const style = { whiteSpace: "pre" };', "<p style={style}>a   b</p>"],
  ["css`.log { white-space: pre }`;", '<p className="log">a   b</p>'],
])("after %j, the spaces in %s stay, and those beside it collapse", async (head, element) => {
  const output = await format(`${head}x = <div   id='e'>${element}<p>f   g</p></div>`);
  for (const text of [">a   b<", '<div id="e">', "<p>f g</p>"]) expect(output).toContain(text);
  expect(await guardStops([javascript], "a.tsx", head + element, head + element.replace("a   b", "a b"))).toBe(true);
});

test.each(["{% raw %}\nlet   a\n{% endraw %}\n", "let   a = <%= b %>;\n", "let   a = {{ b }};\n"])(
  "the template %j is left alone with a warning",
  async (source) => {
    expect(await outcomeWith([javascript], "a.js", source)).toMatchObject({
      status: "unchanged",
      diagnostics: [{ severity: "warning", line: 1, message: expect.stringContaining("template tag") }],
    });
  },
);

test("a mistake beside a string that holds a tag is still an error", async () => {
  expect((await outcomeWith([javascript], "a.js", "a = '{{ b }}' + ;")).status).toBe("failed");
});
