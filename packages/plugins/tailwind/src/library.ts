import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

export interface Sorter {
  sortClassLists(lists: string[][]): string[][];
}

/** What we use of `prettier-plugin-tailwindcss/sorter`. */
interface Library {
  createSorter(options: {
    base: string;
    filepath: string;
    stylesheetPath: string | undefined;
    configPath: string | undefined;
    preserveDuplicates: boolean;
  }): Promise<Sorter>;
}

/**
 * oxfmt, whose version is pinned, ships that module as a file of its own. A second copy would add 3 MB to every
 * install, and oxfmt's `sortTailwindcss` option will not do, since it hides the errors of a stylesheet.
 */
export function loadLibrary(state: string): Promise<Library> {
  const folder = dirname(createRequire(import.meta.url).resolve("oxfmt"));
  const name = readdirSync(folder).find((file) => /^sorter-.*\.js$/.test(file));
  if (name === undefined) throw new Error(`${folder} has no sorter; install dotfmt again`);
  // The module remembers a stylesheet by its path alone, so each state of its text gets a copy.
  return import(`${pathToFileURL(join(folder, name)).href}?${state}`);
}
