import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL("..", import.meta.url));
const ENGINES = "test/engines/**/*.test.ts";

export default defineConfig({
  root,
  test: {
    projects: [
      {
        root,
        test: {
          name: "unit",
          include: ["packages/**/test/**/*.test.ts", "test/**/*.test.ts"],
          exclude: [ENGINES, "**/node_modules/**"],
          testTimeout: 120_000,
        },
      },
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
