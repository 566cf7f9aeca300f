import { readdirSync } from "node:fs";
import { nameFlags } from "./v8-flags-name.ts";

// Four threads at this priority together weigh as much as one at the usual.
const NICENESS = 7;

const FLAGS = [
  "--max-inlined-bytecode-size-cumulative=100",
  "--no-allocation-site-pretenuring",
  "--semi-space-growth-factor=16",
];

// Node has no middle tier before version 24, and code that is not optimised is six times slower. So there it pays to
// optimise early and roughly. V8 complains of a flag that it does not know.
const ROUGHLY = ["loop-peeling", "loop-variable", "escape", "move-optimization", "store-elimination"].map(
  (phase) => `--no-turbo-${phase}`,
);
const FLAGS_BY_NODE: Readonly<Record<number, readonly string[] | undefined>> = {
  20: ["--interrupt-budget=20000", ...ROUGHLY],
  22: ["--invocation-count-for-turbofan=600", ...ROUGHLY],
};

let isTuned = false;

/** V8 compiles on four threads however few cores there are, which would crowd out the thread that formats. */
function lowerHelperThreads(): void {
  const { getPriority, setPriority } = process.getBuiltinModule("node:os");
  try {
    // Only Linux lists a process's threads, and gives each a priority of its own.
    for (const thread of readdirSync("/proc/self/task").map(Number))
      if (thread !== process.pid) setPriority(thread, Math.min(getPriority() + NICENESS, 19));
  } catch {
    // The run is then a little slower.
  }
}

/**
 * Tunes V8 for parsing and printing many files, which saves a quarter to a half of the processor time. By default it
 * spends longer inlining than a run lasts, and takes each file's tree for long-lived, which makes every collection slow.
 * The flags hold for the whole process, so only the command calls this.
 */
export function tuneForLongRun(): void {
  if (isTuned) return;
  isTuned = true;
  lowerHelperThreads();
  nameFlags("-tuned");
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  for (const flag of FLAGS.concat(FLAGS_BY_NODE[Number.parseInt(process.versions.node)] ?? []))
    setFlagsFromString(flag);
}
