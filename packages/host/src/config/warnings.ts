import { pathFrom } from "../files/paths.ts";
import type { Config } from "./config-tree.ts";

/** What the user should know about the configs of a run. A warning that several of them share is given once. */
export function describeConfigWarnings(configs: readonly Config[], cwd: string): string[] {
  const described = new Map<string, string>();
  for (const { layers } of new Set(configs)) {
    for (const { file } of layers) {
      for (const warning of file.warnings ?? []) {
        if (!described.has(warning)) described.set(warning, `${pathFrom(cwd, file.path)}: ${warning}`);
      }
    }
  }
  return [...described.values()];
}
