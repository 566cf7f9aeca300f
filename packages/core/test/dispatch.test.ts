import { describe, expect, test } from "vitest";
import { outcomeWith } from "../../../test/support/format-with.ts";
import { quote, tagger, words } from "./toys.ts";

const run = async (plugins, file, settings, source = "") => {
  const outcome = await outcomeWith(plugins, file, source, settings, { strict: false });
  return outcome.output ?? outcome.status;
};

const erb = tagger("erb", { extensions: [".erb"] });
const htmlErb = tagger("html-erb", { extensions: [".html.erb"] });
const html = tagger("html", { extensions: [".html"], sigils: ["html"], fallback: true });
const django = tagger("django", { extensions: [".html"] });

test.each([
  ["a.html.erb", "+html-erb"],
  ["a.b.HTML.Erb", "+html-erb"],
  ["a.xhtml.erb", "+erb"],
  ["a.html.erb/b", "skipped"],
  ["C:\\a.html\\b.erb", "+erb"],
  ["erb", "skipped"],
])("the longest suffix of %s wins", async (file, expected) => {
  expect(await run([erb, htmlErb], file)).toBe(expected);
});

test("a whole name wins over a suffix", async () => {
  const plugins = [tagger("any", { extensions: [".config"] }), tagger("rebar", { filenames: ["rebar.config"] })];
  expect([await run(plugins, "x/rebar.config"), await run(plugins, "my-rebar.config")]).toEqual(["+rebar", "+any"]);
});

test("a config's extensions and sigils replace the plugin's own", async () => {
  const settings = { html: { extensions: [".SVG"], sigils: ["svg"] } };
  const plugins = [html, quote()];
  expect([await run(plugins, "a.svg", settings), await run(plugins, "a.html", settings)]).toEqual(["+html", "skipped"]);
  expect(await run(plugins, "a.quote", settings, "svg\n> x")).toBe("svg\n> x+html");
  expect(await run(plugins, "a.quote", settings, "html\n> x")).toBe("unchanged");
});

describe("a fallback", () => {
  test("yields in either order, and serves where it is alone", async () => {
    const outputs = [[html, django], [django, html], [html]].map((plugins) => run(plugins, "a.html"));
    expect(await Promise.all(outputs)).toEqual(["+django", "+django", "+html"]);
  });

  test("keeps the sigils that nobody else claims", async () => {
    expect(await run([django, html, quote()], "a.quote", {}, "html\n> x")).toBe("html\n> x+html");
  });

  test("yields even its longer suffix", async () => {
    expect(await run([tagger("weak", { extensions: [".html.erb"], fallback: true }), erb], "a.html.erb")).toBe("+erb");
  });
});

describe("a chain", () => {
  const pad = {
    name: "pad",
    features: () => ({ extensions: [".txt"] }),
    format: (source) => source.replace(" ", "   "),
  };

  test("runs in config order, for files and sigils", async () => {
    const [a, b] = ["a", "b"].map((name) => tagger(name, { extensions: [".x", ".x"], sigils: ["x"] }));
    expect([await run([a, b], "f.x"), await run([b, a], "f.x")]).toEqual(["+a+b", "+b+a"]);
    expect(await run([quote(), b, a], "f.quote", {}, "x\n> ")).toBe("x\n> +b+a");
  });

  test("is proved end to end by any member with a structure", async () => {
    expect(await outcomeWith([words, pad], "a.txt", "a  b")).toMatchObject({ output: "a   b", proved: true });
    const lossy = { ...pad, format: (source) => source.slice(1) };
    expect(await outcomeWith([words, lossy], "a.txt", "a  b")).toMatchObject({
      status: "failed",
      failure: "equivalence",
    });
  });

  test("places a later member's error in the file, not in the text that it was handed", async () => {
    const picky = { ...pad, format: (source) => Promise.reject({ message: "no c", offset: source.indexOf("c") }) };
    const { diagnostics } = await outcomeWith([words, picky], "a.txt", "a        b\nb   c");
    expect(diagnostics).toMatchObject([{ message: "no c", line: 2, column: 5 }]);
  });
});
