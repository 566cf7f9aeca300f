import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { test } from "vitest";
import { checkFixture } from "../../packages/testing/src/checks.ts";
import { findFixtures } from "../../packages/testing/src/fixtures.ts";

/**
 * Tests each case in the `fixtures` folder beside a test file, with the checks of `dotfmt/testing`. The settings are
 * those of `testFixtures`, and `optionalPattern`, which matches words whose loss the proof need not notice. Under the
 * name of a subfolder, `folders` holds the settings that differ for the cases in it.
 */
export function testLanguage(testFileUrl, { folders = {}, ...settings }) {
  for (const fixture of findFixtures(fileURLToPath(new URL("fixtures", testFileUrl)))) {
    const [folder] = fixture.name.split("/");
    // Plugins see `card.hbs`, since a template named `card.input.hbs` would print a file of the type `.input`.
    const file = join(fixture.root, fixture.name);
    test(fixture.name, () => checkFixture(fixture, { file, ...settings, ...folders[folder] }));
  }
}
