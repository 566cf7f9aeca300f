import { readdirSync } from "node:fs";
import { resolve } from "node:path";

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
