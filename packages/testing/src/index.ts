import { fileURLToPath } from "node:url";
import type { Plugin } from "@dotfmt/plugin";
import { checkFixture } from "./checks.ts";
import { findFixtures } from "./fixtures.ts";

export interface FixtureOptions {
  /** The plugin under test first, then any that it is chained with or hands regions to. */
  readonly plugins: readonly Plugin[];
  /** The folder of `NAME.input.EXT` and `NAME.output.EXT` files. */
  readonly fixtures: string | { readonly href: string };
  /** What `options` holds in a `.formatter`. A fixture's `NAME.options.json` adds to it. */
  readonly options?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** Words that carry no meaning in the language, so that `structure` need not notice their loss. */
  readonly optionalWords?: readonly string[];
  /** Accepts changes that no `structure` can check. */
  readonly allowUnproved?: boolean;
}

/** Declares one test for each fixture, through the `test` function of vitest or `node:test`. */
export function testFixtures(test: (name: string, run: () => Promise<void>) => unknown, options: FixtureOptions): void {
  const { href } = typeof options.fixtures === "string" ? { href: options.fixtures } : options.fixtures;
  for (const fixture of findFixtures(href.startsWith("file:") ? fileURLToPath(href) : href)) {
    test(fixture.name, () => checkFixture(fixture, options));
  }
}
