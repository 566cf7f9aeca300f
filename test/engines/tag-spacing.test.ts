import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import Handlebars from "handlebars";
import { expect, test } from "vitest";
import { templatePlugin } from "../../packages/markup/test/dialects.ts";

const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 1000), seed: Number(process.env.FUZZ_SEED ?? 7) };
const GAP = fc.constantFrom("", "", " ", " ", "  ", "\t", "\n  ");
const oneOf = (words) => fc.constantFrom(...words.split(" "));
const spaced = (...parts) =>
  fc
    .tuple(...parts.flatMap((part) => [typeof part === "string" ? fc.constant(part) : part, GAP]))
    .map((texts) => texts.slice(0, -1).join(""));

/** Each template with its formatted text, where that differs in more than its padding. */
async function respaced(dialect, sources) {
  const { format } = templatePlugin(dialect);
  const pairs = await Promise.all(sources.map(async (source) => [source, await format(source)]));
  const changed = pairs.filter(([source, output]) => source !== output.trimEnd());
  expect(changed.length).toBeGreaterThan(sources.length / 4);
  return changed;
}

test("Jinja finds the same tokens in a respaced tag", async () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(oneOf("a r e é 1 1.5 1e-5 0x1e 1_0 none"), fc.constantFrom("'a , b'", '"\\" ("')),
      spaced(tie("value"), oneOf("+ - * ** / // % ~ == != < >= and in is | ."), tie("value")),
      spaced(oneOf("- + not"), tie("value")),
      spaced("f", "(", tie("value"), ",", oneOf("k= * **"), tie("value"), ")"),
      spaced("a", "[", tie("value"), ":", tie("value"), "]"),
      spaced("{", tie("value"), ":", tie("value"), "}"),
    ),
  }));
  const tags = fc.oneof(
    value.map((code) => `{{ ${code} }}`),
    spaced("a", "=", value).map((code) => `{% set ${code} %}`),
  );
  const pairs = await respaced("jinja", fc.sample(tags, RUNS));
  const script = fileURLToPath(new URL("renderers/jinja_tokens.py", import.meta.url));
  const input = JSON.stringify(pairs.flat().map((text) => text.trimEnd()));
  const python = process.env.ENGINE_PYTHON ?? "/usr/bin/python3";
  const tokens = JSON.parse(execFileSync(python, [script], { input, encoding: "utf8", maxBuffer: Infinity }));
  pairs.forEach(([source], index) => expect(tokens[2 * index + 1], source).toEqual(tokens[2 * index]));
});

const treeOf = (source) =>
  JSON.stringify(Handlebars.parse(source.trimEnd()), (key, value) => (key === "loc" ? undefined : value));

function parses(source) {
  try {
    return treeOf(source) !== "";
  } catch {
    return false;
  }
}

test("Handlebars finds the same tree in a respaced tag", async () => {
  const { call } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(oneOf("a a.b ../a @a this . true null -1 1.5 as"), fc.constantFrom('"a  )"', "'= b'", "[a  b].c")),
      spaced("(", tie("call"), ")"),
    ),
    call: spaced("f ", tie("value"), " ", oneOf("k k true 1 [k]"), "=", tie("value")),
  }));
  const tags = fc.oneof(
    call.map((code) => `{{${code}}}`),
    spaced(call, " as ", "|", "a ", "b", "|").map((code) => `{{#${code}}}{{/f}}`),
  );
  for (const [source, output] of await respaced("handlebars", fc.sample(tags, RUNS).filter(parses)))
    expect(treeOf(output), source).toBe(treeOf(source));
});
