import type { Dispatcher } from "@dotfmt/core";

/** A plugin that takes this many files at once gathers them into batches, as `exec` does. */
export const FEWEST_IN_A_BATCH = 100;

/** Tells when one file, or a region of it, goes to such a plugin. */
export interface BatchWatch {
  /** Gives the number of files that may wait for that plugin. It stays pending for a file that never goes to one. */
  readonly joined: Promise<number>;
  /** Hears of each call into a plugin, and says whether that one works in batches. */
  hears(plugin: string): boolean;
}

/** How many files may wait for each of the plugins that work in batches, by its name. */
export function batchSizesOf({ members }: Dispatcher): Map<string, number> {
  const sizes = members.map(({ plugin }) => [plugin.name, plugin.concurrency ?? 1] as const);
  return new Map(sizes.filter(([, size]) => size >= FEWEST_IN_A_BATCH));
}

export function watchForBatch(sizes: ReadonlyMap<string, number>): BatchWatch {
  let join: (size: number) => void;
  return {
    joined: new Promise((resolve) => (join = resolve)),
    hears(plugin) {
      const size = sizes.get(plugin);
      if (size !== undefined) join(size);
      return size !== undefined;
    },
  };
}
