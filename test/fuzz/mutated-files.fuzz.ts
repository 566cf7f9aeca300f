import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BUILTINS } from "../../packages/host/src/plugins/builtins.ts";
import { outcomeWith } from "../support/format-with.ts";
import { LANGUAGES } from "./languages.js";

const { FUZZ_LANGUAGE: name, FUZZ_CORPUS: folders, FUZZ_SEED: seed, FUZZ_SECONDS: seconds } = process.env;
const { plugins, pattern, file, comment } = LANGUAGES[name];
const LARGEST_FILE = 12_000;
const MOST_FAULTS = 25;

const corpus = folders
  .split(delimiter)
  .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
  .filter((entry) => entry.isFile() && pattern.test(entry.name))
  .map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8"))
  .filter((text) => text.length > 0 && text.length < LARGEST_FILE);

/** Each takes the pieces of a text (words, runs of whitespace and single marks), a place in them, and a second place. */
const MUTATIONS = [
  ...["\n", "\n\n", " ", comment].map((text) => (pieces, at) => pieces.toSpliced(at, 0, text)),
  ...["", " ", "\n"].map(
    (text) => (pieces, at) =>
      pieces.map((piece, index) => (index >= at && index < at + 12 && /^\s/.test(piece) ? text : piece)),
  ),
  (pieces, at, other) => pieces.toSpliced(at, 1 + (other % 4)),
  (pieces, at, other) => pieces.toSpliced(at, 0, ...pieces.slice(other, other + 1 + (at % 9))),
];

const split = (text) => text.match(/\s+|\w+|[^]/gu) ?? [];

const cases = fc.record({
  text: fc.noBias(fc.nat()),
  mutations: fc.array(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat())), { minLength: 1, maxLength: 5 }),
  lineLength: fc.integer({ min: 20, max: 140 }),
});

/** What is wrong with the outcome, unless it is a proved and stable result or an error with its place. */
async function faultOf(source, lineLength) {
  const settings = Object.fromEntries(plugins.map((plugin) => [plugin, { layout: { lineLength } }]));
  const outcome = await outcomeWith(
    plugins.map((plugin) => BUILTINS.find((builtin) => builtin.name === plugin)),
    file,
    source,
    settings,
  );
  if (outcome.status !== "failed") return undefined;
  const [{ located, message }] = outcome.diagnostics;
  return outcome.failure === "input" && located && !/^plugin ".*" failed/.test(message) ? undefined : message;
}

/** Cuts out ever smaller stretches for as long as a fault remains. */
async function shrink(source, lineLength) {
  let pieces = split(source);
  const deadline = Date.now() + 10_000;
  for (let length = pieces.length >> 1; length > 0; length = Math.floor(length * 0.7)) {
    for (let at = 0; at < pieces.length && Date.now() < deadline; at += Math.ceil(length / 8)) {
      const fewer = pieces.toSpliced(at, length);
      if (await faultOf(fewer.join(""), lineLength)) pieces = fewer;
    }
  }
  return pieces.join("");
}

test(`mutated ${name} files give a proved, stable result or a positioned error`, async (context) => {
  context.skip(corpus.length === 0, `no file matches ${pattern}; name a folder with --corpus`);
  const faults = [];
  const deadline = Date.now() + Number(seconds) * 1000;
  let tried = 0;
  for (let round = 0; Date.now() < deadline && faults.length < MOST_FAULTS; round++) {
    for (const { text, mutations, lineLength } of fc.sample(cases, {
      seed: Number(seed) + round * 7919,
      numRuns: 50,
    })) {
      let pieces = split(corpus[text % corpus.length]);
      for (const [kind, at, other] of mutations)
        pieces = MUTATIONS[kind % MUTATIONS.length](pieces, at % (pieces.length + 1), other % (pieces.length + 1));
      tried++;
      if (!(await faultOf(pieces.join(""), lineLength))) continue;
      const source = await shrink(pieces.join(""), lineLength);
      const path = join(".fuzz", `${name}-${seed}-${tried}-width${lineLength}-${file}`);
      mkdirSync(".fuzz", { recursive: true });
      writeFileSync(path, source);
      faults.push(`${path}: ${await faultOf(source, lineLength)}`);
    }
  }
  console.log(`${name}: ${tried} mutations of ${corpus.length} files, ${faults.length} faults`);
  expect(faults).toEqual([]);
});
