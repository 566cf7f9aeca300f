import { join } from "node:path";
import type { Context } from "@dotfmt/plugin";
import { findInstallation, type Installation } from "./installation.ts";
import { loadLibrary, type Sorter } from "./library.ts";
import type { TailwindOptions } from "./options.ts";
import { type State, stateOf } from "./sources.ts";

const OUTDATED = "Tailwind or its config has changed since it was loaded, so classes are not sorted until fmt restarts";

/** A sorter for each config, with the state of the files that it was made from. */
const made = new Map<string, { readonly state: State; readonly sorter: Sorter }>();
/** The files are looked at once in a turn of the event loop, which is often enough for an editor. */
const thisTurn = new Map<string, { readonly sorter: Promise<Sorter | undefined>; readonly warned: Set<string> }>();

async function makeSorter({ folder, stylesheet, config }: Installation, state: State): Promise<Sorter> {
  const { createSorter } = await loadLibrary(state.stylesheets);
  return createSorter({
    base: folder,
    filepath: join(folder, "page.html"),
    stylesheetPath: stylesheet,
    configPath: config,
    preserveDuplicates: true,
  });
}

async function currentSorter(key: string, options: TailwindOptions, directory: string): Promise<Sorter | undefined> {
  const installation = findInstallation(options, directory);
  const state = stateOf(installation);
  const known = made.get(key);
  // Node cannot load a module again.
  if (known && known.state.scripts !== state.scripts) return undefined;
  if (known?.state.stylesheets === state.stylesheets) return known.sorter;
  const sorter = await makeSorter(installation, state);
  made.set(key, { state, sorter });
  return sorter;
}

/** Undefined, with a warning, where a long-lived process has loaded other scripts than the project now has. */
export async function sorterFor({
  options,
  directory,
  file,
  warn,
}: Context<TailwindOptions>): Promise<Sorter | undefined> {
  const key = `${directory}\0${options.stylesheet}\0${options.config}`;
  let turn = thisTurn.get(key);
  if (!turn) {
    thisTurn.set(key, (turn = { sorter: currentSorter(key, options, directory), warned: new Set() }));
    const forget = (): unknown => setImmediate(() => thisTurn.delete(key));
    turn.sorter.then(forget, forget);
  }
  const sorter = await turn.sorter;
  if (!sorter && !turn.warned.has(file)) warn(OUTDATED);
  turn.warned.add(file);
  return sorter;
}
