import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "@dotfmt/plugin";

export interface FixtureOptions<Listed = Plugin> {
  /** The plugin under test first, then any that it is chained with or hands regions to. */
  readonly plugins: readonly Listed[];
  /** The folder of `NAME.input.EXT` and `NAME.output.EXT` files. */
  readonly fixtures: string | { readonly href: string };
  /** What `options` holds in a `.formatter`. A fixture's `NAME.options.json` adds to it. */
  readonly options?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** Words that carry no meaning in the language, so that `structure` need not notice their loss. */
  readonly optionalWords?: readonly string[];
  /** Accepts changes that no `structure` can check. */
  readonly allowUnproved?: boolean;
}

export interface Fixture {
  readonly name: string;
  /** What follows `.input.`: an extension, or a whole file name that a plugin claims. */
  readonly ending: string;
  /** The folder of all the fixtures. */
  readonly root: string;
  readonly inputPath: string;
  readonly outputPath: string;
  readonly optionsPath: string;
}

/** The fixtures in a folder and below it. Throws where there are none, since that would pass unseen. */
export function findFixtures(folder: string): Fixture[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const fixtures = files.flatMap((file) => {
    const [, stem, ending] = /^(.+)\.input\.([^\\/]+)$/.exec(file) ?? [];
    if (stem === undefined) return [];
    const beside = (suffix: string): string => resolve(folder, `${stem}.${suffix}`);
    const paths = {
      inputPath: resolve(folder, file),
      outputPath: beside(`output.${ending}`),
      optionsPath: beside("options.json"),
    };
    return [{ name: `${stem}.${ending}`.replaceAll("\\", "/"), ending, root: resolve(folder), ...paths }];
  });
  if (fixtures.length === 0) throw new Error(`there is no NAME.input.EXT file in ${folder}`);
  return fixtures;
}
