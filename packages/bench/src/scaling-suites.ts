import { join } from "node:path";
import { type Figure, median, showSeconds } from "./race.ts";
import { SAMPLES, textOf } from "./samples.ts";
import { fmt, ourTool, type Setting, type Suite } from "./suite.ts";

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const REPORT_MEMORY = `if (require("node:worker_threads").isMainThread)
  process.on("exit", () => require("node:fs").writeSync(2, "peak " + process.resourceUsage().maxRSS));`;
const MOST_GROWTH = 12;
const MOST_MEGABYTES = 500;
const SMALL_FILE_BYTES = 100_000;

/** The median time and peak memory of formatting a folder without writing. */
function costOf({ bench, rounds }: Setting, cwd: string): Cost {
  const probe = join(bench.lay([["probe.cjs", REPORT_MEMORY]]), "probe.cjs");
  const [node, ...args] = fmt("--force", "--dry-run", "--quiet");
  const costs = Array.from({ length: Math.min(rounds, 3) }, () => {
    const start = performance.now();
    const { status, stderr } = bench.run([node, "--require", probe, ...args], cwd);
    if (status !== 0) throw new Error(`dotfmt failed: ${stderr.slice(0, 500)}`);
    return { seconds: (performance.now() - start) / 1000, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
  });
  return { seconds: median(costs.map((cost) => cost.seconds)), megabytes: median(costs.map((cost) => cost.megabytes)) };
}

const showCost = ({ seconds, megabytes }: Cost): string => `${showSeconds(seconds)}, ${megabytes.toFixed(0)} MB`;

function growth(work: string, small: Cost, large: Cost): Figure {
  const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
  return {
    work,
    ours: showCost(large),
    beside: `a tenth, ${showCost(small)}`,
    result: `${time.toFixed(1)} × the time, ${memory.toFixed(1)} × the memory`,
    target: `at most ${MOST_GROWTH} ×`,
    isMet: time <= MOST_GROWTH && memory <= MOST_GROWTH,
  };
}

export const count: Suite = (setting) => {
  function* project(folders: number): Generator<[string, string]> {
    yield [".formatter", JSON.stringify({ subdirectories: ["apps/*"] })];
    for (let folder = 0; folder < folders; folder++) {
      yield [`apps/${folder}/.formatter`, ourTool(["django"]).config[".formatter"]];
      for (let file = 0; file < 100; file++)
        yield [`apps/${folder}/${file}.html`, SAMPLES[0].piece(folder * 100 + file)];
    }
  }
  const [small, large] = [100, 1000].map((folders) => costOf(setting, setting.bench.lay(project(folders))));
  const figure = growth("100,000 files in 1,000 subdirectories", small, large);
  return [
    {
      ...figure,
      target: `${figure.target}, ${MOST_MEGABYTES} MB`,
      isMet: figure.isMet && large.megabytes < MOST_MEGABYTES,
    },
  ];
};

export const size: Suite = (setting) =>
  SAMPLES.map((sample) => {
    const pieces = Math.ceil(SMALL_FILE_BYTES / sample.piece(0).length);
    const config = Object.entries(ourTool([sample.plugin], { inputs: [sample.file] }).config);
    const [small, large] = [pieces, pieces * 10].map((length) =>
      costOf(setting, setting.bench.lay([...config, [sample.file, textOf(sample, length)]])),
    );
    return growth(`One file of 1 MB, ${sample.plugin}`, small, large);
  });
