import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomeWith } from "./format-with.ts";
import { fuzzSettings } from "./fuzz-settings.ts";

/** What holds for every file of a data language. Each file of `files` has a line that needs formatting. */
export function testGenerated(plugin, files) {
  const file = `a.${plugin.name}`;

  test("a generated file is formatted, proved and stable, with no warning", async () => {
    const layouts = fc.record({ lineLength: fc.constantFrom(20, 80), indentWidth: fc.constantFrom(2, 4) });
    const property = fc.asyncProperty(files, layouts, async (source, layout) => {
      const outcome = await outcomeWith([plugin], file, source, { [plugin.name]: { layout } });
      expect(outcome).toMatchObject({ status: "changed", diagnostics: [] });
    });
    await fc.assert(property, fuzzSettings(150));
  });

  test("damaged input gives a result or an error with a place", async () => {
    const scraps = fc.constantFrom("", ..."{}[]'\"\\:#=?&*|\t\n");
    const property = fc.asyncProperty(files, fc.nat(), scraps, async (source, seed, scrap) => {
      const at = seed % (source.length + 1);
      const outcome = await outcomeWith([plugin], file, source.slice(0, at) + scrap + source.slice(at + 1));
      if (outcome.status === "failed")
        expect(outcome).toMatchObject({ failure: "input", diagnostics: [{ located: true }] });
    });
    await fc.assert(property, fuzzSettings(150));
  });
}
