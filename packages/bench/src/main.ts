import { writeFileSync } from "node:fs";
import { availableParallelism, cpus, homedir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { drawChart } from "./chart.ts";
import { Corpora, MissingCorpus } from "./corpora.ts";
import { DIALECT_SUITES } from "./dialect-suites.ts";
import { lsp, stdin } from "./latency-suites.ts";
import { cores, django, elixir, erb, erlang, typescript } from "./project-suites.ts";
import type { Figure } from "./race.ts";
import { count, size } from "./scaling-suites.ts";
import type { Suite } from "./suite.ts";
import { Workbench } from "./workbench.ts";

const SUITES: Readonly<Record<string, Suite>> = {
  django,
  erb,
  ...DIALECT_SUITES,
  elixir,
  erlang,
  typescript,
  stdin,
  lsp,
  cores,
  count,
  size,
};
const USAGE = `usage: npm run bench -- [--corpora DIR] [--rounds N] [--chart FILE.svg] [${Object.keys(SUITES).join(" | ")}]...`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { corpora: { type: "string" }, rounds: { type: "string" }, chart: { type: "string" } },
});
const rounds = Number(values.rounds ?? 5);
if (!(rounds >= 1) || positionals.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(USAGE);
  process.exit(2);
}

const corpora = new Corpora(
  values.corpora ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "dotfmt-bench"),
);
const peers = new Map<string, string | undefined>();
const figures: Figure[] = [];
const notes: string[] = [];

console.log("| work | dotfmt | beside | result | target | |\n|---|---|---|---|---|---|");
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  const bench = new Workbench();
  try {
    for (const figure of await SUITES[name]({ bench, corpora, rounds, peers })) {
      const { work, ours, beside, result, target, isMet } = figure;
      console.log(
        `| ${[work, ours, beside, result, target, isMet === undefined ? "" : isMet ? "met" : "**missed**"].join(" | ")} |`,
      );
      figures.push(figure);
    }
  } catch (error) {
    if (!(error instanceof MissingCorpus)) throw error;
    notes.push(`Not run: ${name}, since ${error.message}.`);
  } finally {
    bench.clear();
  }
}

const found = [...peers].filter(([, version]) => version !== undefined).map((entry) => entry.join(" "));
const missing = [...peers.keys()].filter((name) => peers.get(name) === undefined);
if (missing.length > 0) notes.push(`Not found on PATH, and so not compared: ${missing.join(", ")}.`);
console.log(
  [
    `\n${availableParallelism()} cores of ${cpus()[0]?.model}; ${[`Node ${process.versions.node}`, ...found].join(", ")}.`,
    ...notes,
  ].join("\n"),
);
if (values.chart) writeFileSync(values.chart, drawChart(figures));
