import { join } from "node:path";
import { findInstallation, type Installation } from "./installation.ts";
import { loadLibrary, type Sorter } from "./library.ts";
import type { TailwindOptions } from "./options.ts";
import { stateOf } from "./sources.ts";

/** A sorter for each config, with the state of the files that it was made from. */
const made = new Map<string, { readonly state: string; readonly sorter: Promise<Sorter> }>();
/** The files are looked at once in a turn of the event loop, which is often enough for an editor. */
const checked = new Map<string, Promise<Sorter>>();

async function makeSorter({ folder, stylesheet, config }: Installation, state: string): Promise<Sorter> {
  const { createSorter } = await loadLibrary();
  return createSorter({
    base: folder,
    // The library remembers a stylesheet by the folder that asks, so each state asks from one of its own.
    filepath: join(folder, state, "page.html"),
    stylesheetPath: stylesheet,
    configPath: config,
    preserveDuplicates: true,
  });
}

async function currentSorter(key: string, options: TailwindOptions, directory: string): Promise<Sorter> {
  const installation = findInstallation(options, directory);
  const state = stateOf(installation);
  const known = made.get(key);
  if (known?.state === state) return known.sorter;
  const sorter = makeSorter(installation, state);
  made.set(key, { state, sorter });
  return sorter;
}

export function sorterFor(options: TailwindOptions, directory: string): Promise<Sorter> {
  const key = `${directory}\0${options.stylesheet}\0${options.config}`;
  let sorter = checked.get(key);
  if (!sorter) {
    checked.set(key, (sorter = currentSorter(key, options, directory)));
    setImmediate(() => checked.delete(key));
  }
  return sorter;
}
