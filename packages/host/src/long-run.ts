import { nameFlags } from "./code-cache.ts";

let isTuned = false;

/**
 * Tunes V8 for parsing and printing many files, which saves a quarter to a half of the processor time. By default it
 * spends longer inlining than a run lasts, and takes each file's tree for long-lived, which makes every collection slow.
 * The flags hold for the whole process, so only the command calls this.
 */
export function tuneForLongRun(): void {
  if (isTuned) return;
  isTuned = true;
  nameFlags("-tuned");
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  setFlagsFromString("--no-allocation-site-pretenuring");
  setFlagsFromString("--semi-space-growth-factor=16");
}
