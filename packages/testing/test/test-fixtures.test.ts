import { formatText } from "@dotfmt/core";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { scratchProject } from "../../../test/support/scratch-project.ts";
import { testFixtures } from "../src/index.ts";

vi.mock("@dotfmt/core", { spy: true });

const words = (source) => source.match(/\S+/g) ?? [];
const treeOf = (values) => ({ type: "text", children: values.map((value) => ({ type: "word", value })) });
const PLUGIN = {
  name: "words",
  options: { gap: { type: "string", default: " ", help: "Between words." } },
  features: () => ({ extensions: [".txt"], filenames: ["Wordfile"] }),
  format: (source, { options }) => source.replace(/ +/g, options.gap),
  structure: (source) => treeOf(words(source)),
};
const PAIR = { "a.input.txt": "one   two\n", "a.output.txt": "one two\n" };

// A run that updates the project's own fixtures must not mend these.
beforeEach(() => void vi.stubEnv("UPDATE_FIXTURES", ""));

/** Each fixture's name, with its failure or "ok". */
async function run(files, overrides = {}, options = {}) {
  const results = {};
  const tests = [];
  testFixtures((name, body) => tests.push([name, body]), {
    plugins: [{ ...PLUGIN, ...overrides }],
    fixtures: scratchProject(files).root,
    ...options,
  });
  for (const [name, body] of tests)
    results[name] = await body().then(
      () => "ok",
      (error) => error.message,
    );
  return results;
}

test("passes good fixtures: in folders, with options, and by file name", async () => {
  const files = {
    ...PAIR,
    "deep/b.input.Wordfile": "x y\r\n",
    "deep/b.output.Wordfile": "x\ty\r\n",
    "deep/b.options.json": { words: { gap: "\t" } },
  };
  expect(await run(files)).toEqual({ "a.txt": "ok", "deep/b.Wordfile": "ok" });
});

test.each([
  ["the output differs", { ...PAIR, "a.output.txt": "one  two\n" }, {}],
  ["a.output.txt is missing", { "a.input.txt": "" }, {}],
  ["a second pass", { ...PAIR, "a.output.txt": "one  two\n" }, { format: (source) => source.replace("  ", " ") }],
  ["not equivalent", { ...PAIR, "a.output.txt": "one\n" }, { format: () => "one\n" }],
  ["unproved", PAIR, { structure: undefined }],
  [
    'a.output.txt:1:5: structure does not notice when "two"',
    PAIR,
    { structure: (source) => treeOf(words(source).slice(0, 1)) },
  ],
  ["with CRLF", PAIR, { format: (source) => source.replace(/ +/, " ").replace(/\r*\n/, "\r\n") }],
  ['Did you mean "gap"?', { ...PAIR, "a.options.json": { words: { gaps: "" } } }, {}],
])("fails with: %s", async (message, files, overrides) => {
  expect(await run(files, overrides)).toEqual({ "a.txt": expect.stringContaining(message) });
});

test("tries each input with a byte-order mark, unless it has one", async () => {
  const marked = { "b.input.txt": "\ufeffone   two\n", "b.output.txt": "\ufeffone two\n" };
  expect(await run({ ...PAIR, ...marked })).toEqual({ "a.txt": "ok", "b.txt": "ok" });
  vi.mocked(formatText).mockImplementation(async (source, request) => {
    const core = await vi.importActual("@dotfmt/core");
    return core.formatText(source.replace("\ufeff", ""), request);
  });
  onTestFinished(() => vi.mocked(formatText).mockReset());
  expect(await run(PAIR)).toEqual({ "a.txt": expect.stringContaining("with a byte-order mark") });
});

test("CRLF may give another output where a literal keeps its carriage returns, and nowhere else", async () => {
  const files = { "a.input.txt": "'one\ntwo'   x\n", "a.output.txt": "'one\ntwo' x\n" };
  const keeping = {
    keepsReturnsInLiterals: true,
    format: (source) => source.replace(/ +/, " ").replace(/\r\n$/, "\n"),
    structure: (source) => treeOf(source.match(/'[^']*'|\S+/g)),
  };
  expect(await run(files, keeping)).toEqual({ "a.txt": "ok" });
  const doubling = { ...keeping, format: (source) => source.replace(/ +/, " ").replace(/\r*\n/, "\r\n") };
  expect(await run(PAIR, doubling)).toEqual({ "a.txt": expect.stringContaining("with CRLF") });
});

test("can be told of unproved changes and of words without meaning", async () => {
  expect(await run(PAIR, { structure: undefined }, { allowUnproved: true })).toEqual({ "a.txt": "ok" });
  const structure = (source) => treeOf(words(source).filter((word) => word !== "two"));
  expect(await run(PAIR, { structure }, { optionalWords: ["two"] })).toEqual({ "a.txt": "ok" });
});

test("writes a missing output on request, and refuses an empty folder", async () => {
  vi.stubEnv("UPDATE_FIXTURES", "1");
  expect(await run({ "a.input.txt": "a   b\n" }).finally(vi.unstubAllEnvs)).toEqual({ "a.txt": "ok" });
  await expect(run({})).rejects.toThrow("there is no NAME.input.EXT file");
});

test("a fixture gets the project files of its own folder and above, but none from outside the fixtures", async () => {
  const files = {
    "../gap.txt": "\t",
    ...PAIR,
    "wide/gap.txt": "  ",
    "wide/deep/a.input.txt": "one   two\n",
    "wide/deep/a.output.txt": "one  two\n",
  };
  const format = (source, { projectFiles }) => source.replace(/ +/g, projectFiles[0]?.text ?? " ");
  expect(await run(files, { projectFiles: ["gap.*"], format })).toEqual({ "a.txt": "ok", "wide/deep/a.txt": "ok" });
});

test("a built-in plugin can be named, to test a sigil inside its language", async () => {
  const plugin = { ...PLUGIN, features: () => ({ sigils: ["words"] }) };
  const files = { "a.input.md": "```words\none   two\n```\n", "a.output.md": "```words\none two\n```\n" };
  expect(await run(files, {}, { plugins: [plugin, "markdown"] })).toEqual({ "a.md": "ok" });
  expect((await run(files, {}, { plugins: [plugin, "markdwn"] }))["a.md"]).toMatch(/cannot find.*"markdown"/);
});
