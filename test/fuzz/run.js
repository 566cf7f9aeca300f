// Runs the generated tests with a fresh seed, and then mutated files, each for half of a language's time.
import { spawnSync } from "node:child_process";
import { delimiter, resolve } from "node:path";
import { parseArgs } from "node:util";
import { LANGUAGES } from "./languages.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    minutes: { type: "string", default: "1" },
    seed: { type: "string", default: String(Date.now() % 1e9) },
    corpus: { type: "string", multiple: true, default: [] },
  },
});
if (!(Number(values.minutes) > 0) || positionals.some((name) => !Object.hasOwn(LANGUAGES, name))) {
  console.error(
    `usage: npm run fuzz -- [--minutes N] [--seed N] [--corpus DIR]... [${Object.keys(LANGUAGES).join(" | ")}]...`,
  );
  process.exit(2);
}

for (const language of positionals.length > 0 ? positionals : Object.keys(LANGUAGES)) {
  const env = {
    ...process.env,
    FUZZ_LANGUAGE: language,
    FUZZ_SEED: values.seed,
    FUZZ_RUNS: "1000000000",
    FUZZ_SECONDS: String(Number(values.minutes) * 30),
    FUZZ_CORPUS: (values.corpus.length > 0 ? values.corpus : ["examples"])
      .map((folder) => resolve(folder))
      .join(delimiter),
  };
  console.log(`\n${language}, with seed ${values.seed}`);
  for (const files of [LANGUAGES[language].generated, ["test/fuzz/mutated-files"]]) {
    const args = [
      "node_modules/vitest/vitest.mjs",
      "run",
      "--config",
      ".config/vitest.config.ts",
      "--project",
      "fuzz",
      ...files,
    ];
    if (spawnSync(process.execPath, args, { env, stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
}
