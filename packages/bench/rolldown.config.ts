import { defineConfig } from "rolldown";

export default defineConfig({
  input: "packages/bench/src/main.ts",
  platform: "node",
  output: { dir: "packages/bench/dist", cleanDir: true },
});
