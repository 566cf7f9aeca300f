import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tomlFile, yamlFile } from "../support/data-generator.ts";
import { fuzzSettings } from "../support/fuzz-settings.ts";
import { scratchProject } from "../support/scratch-project.ts";

const READER = fileURLToPath(new URL("read-data.py", import.meta.url));
const readWith = (reader, texts) =>
  JSON.parse(execFileSync("/usr/bin/python3", [READER, reader], { input: JSON.stringify(texts), maxBuffer: 2 ** 28 }));

/** Valid to libyaml, and not to YAML 1.2. */
const LOOSE_YAML = ["a:\n  b:   'c\n d\n\ne'\n  f: [\ng,\n  h]\n", 'a:   "b\\\nc"#d\n', "a:   [\n { b : 'c\nd' }\n]\n"];

const FILES = {
  yaml: [...LOOSE_YAML, ...fc.sample(yamlFile, fuzzSettings(300))],
  toml: fc.sample(tomlFile, fuzzSettings(300)),
};

test.each([
  ["yaml", ["PyYAML", "libyaml"], {}],
  ["yaml", ["PyYAML", "libyaml"], { lineLength: 20, indentWidth: 4, singleQuote: true, proseWrap: "always" }],
  ["toml", ["tomllib"], { lineLength: 30 }],
])("%s keeps its data for %j, with %j", (plugin, readers, options) => {
  const texts = FILES[plugin];
  const project = scratchProject({
    ".formatter": { plugins: [plugin], options: { [plugin]: options } },
    ...Object.fromEntries(texts.map((text, index) => [`${index}.${plugin}`, text])),
  });
  expect(project.fmt(["--check-equivalent"])).toMatchObject({ status: 0 });
  const formatted = texts.map((_, index) => project.read(`${index}.${plugin}`));
  expect(formatted.filter((text, index) => text !== texts[index]).length).toBeGreaterThan(texts.length * 0.9);

  for (const reader of readers) {
    const [before, after] = [readWith(reader, texts), readWith(reader, formatted)];
    expect(before.filter((data) => data !== null).length).toBeGreaterThan(texts.length * 0.9);
    const changed = texts.flatMap((text, index) =>
      before[index] === null || before[index] === after[index] ? [] : [[text, formatted[index]]],
    );
    expect(changed).toEqual([]);
  }
});
