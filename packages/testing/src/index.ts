import { fileURLToPath } from "node:url";
import { checkFixture } from "./checks.ts";
import { findFixtures, type FixtureOptions } from "./fixtures.ts";

export type { FixtureOptions };

/** Declares one test for each fixture, through the `test` function of vitest or `node:test`. */
export function testFixtures(test: (name: string, run: () => Promise<void>) => unknown, options: FixtureOptions): void {
  const { href } = typeof options.fixtures === "string" ? { href: options.fixtures } : options.fixtures;
  for (const fixture of findFixtures(href.startsWith("file:") ? fileURLToPath(href) : href)) {
    test(fixture.name, () => checkFixture(fixture, options));
  }
}
