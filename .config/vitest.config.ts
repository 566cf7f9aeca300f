import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL("..", import.meta.url));
const OWN = "test/**/*.test.ts";
const ENGINES = "test/engines/**/*.test.ts";
const USUAL = { exclude: [ENGINES, "**/node_modules/**", "**/fixtures/**"], testTimeout: 120_000 };

export default defineConfig({
  root,
  test: {
    projects: [
      // Run from a package's folder, this finds the tests of that package alone.
      { root: process.cwd(), test: { ...USUAL, name: "unit", include: [OWN, `packages/**/${OWN}`] } },
      // Two parts of "unit", for the scripts that need one alone.
      { root, test: { ...USUAL, name: "end-to-end", include: [OWN] } },
      { root, test: { ...USUAL, name: "fixtures", include: ["packages/**/test/fixtures.test.ts"] } },
      { root, test: { name: "engines", include: [ENGINES], testTimeout: 600_000, hookTimeout: 600_000 } },
      {
        root,
        test: {
          name: "fuzz",
          include: ["packages/**/test/generated.test.ts", "test/fuzz/*.fuzz.ts"],
          setupFiles: ["test/fuzz/time-limit.ts"],
          testTimeout: 0,
        },
      },
    ],
  },
});
