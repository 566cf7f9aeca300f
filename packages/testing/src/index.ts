import { fileURLToPath } from "node:url";
import type { Plugin } from "@dotfmt/plugin";
import { checkFixture } from "./checks.ts";
import { findFixtures, type FixtureOptions } from "./fixtures.ts";

export type { FixtureOptions };

async function load(listed: Plugin | string): Promise<Plugin> {
  if (typeof listed !== "string") return listed;
  const { loadPlugin, resolvePlugin } = await import("@dotfmt/host/plugins");
  return loadPlugin(await resolvePlugin(listed, process.cwd()));
}

/**
 * Declares one test for each fixture, through the `test` function of vitest or `node:test`. A plugin may be named as in
 * a config: a built-in, a package, or a path from the working folder.
 */
export function testFixtures(
  test: (name: string, run: () => Promise<void>) => unknown,
  options: FixtureOptions<Plugin | string>,
): void {
  const { href } = typeof options.fixtures === "string" ? { href: options.fixtures } : options.fixtures;
  for (const fixture of findFixtures(href.startsWith("file:") ? fileURLToPath(href) : href)) {
    test(fixture.name, async () =>
      checkFixture(fixture, { ...options, plugins: await Promise.all(options.plugins.map(load)) }),
    );
  }
}
