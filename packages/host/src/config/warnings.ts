import { pathFrom } from "../files/paths.ts";
import type { Config } from "./config-tree.ts";

/** What the user should know about the configs of a run. A warning that several of them share is given once. */
export function describeConfigWarnings(configs: readonly Config[], cwd: string): string[] {
  const described = new Map<string, string>();
  for (const { path, inputs, layers, book } of new Set(configs)) {
    // A root that only lists subdirectories or only exports has no need of plugins.
    if (book.plugins.length === 0 && inputs?.length !== 0 && !book.usual.layers.at(-1)?.file.data.export) {
      described.set(path, `${pathFrom(cwd, path)}: it lists no "plugins", so it formats nothing`);
    }
    for (const { file } of layers) {
      for (const warning of file.warnings ?? []) {
        if (!described.has(warning)) described.set(warning, `${pathFrom(cwd, file.path)}: ${warning}`);
      }
    }
  }
  return [...described.values()];
}
