// The declarations of dotfmt/testing as released. They are only ever added to.

import type { Plugin } from "./plugin.mjs";
export interface FixtureOptions {
  readonly plugins: readonly Plugin[];
  readonly fixtures:
    | string
    | {
        readonly href: string;
      };
  readonly options?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  readonly optionalWords?: readonly string[];
  readonly allowUnproved?: boolean;
}
export declare function testFixtures(
  test: (name: string, run: () => Promise<void>) => unknown,
  options: FixtureOptions,
): void;
