import { Dispatcher } from "@dotfmt/core";
import { expect, test } from "vitest";
import { TaskRunner } from "../src/run/task-runner.ts";
import { TimeLimit } from "../src/run/time-limit.ts";

const stalling = { name: "stalling", features: () => ({ extensions: [".txt"] }), format: () => new Promise(() => {}) };
const job = { mode: { write: "never" }, setups: [{ directory: "/" }], tasks: [] };
const run = (hooks, content) =>
  new TaskRunner(job, [], hooks).run({ path: "/a.txt", setup: 0, content }, new Dispatcher([stalling]));

test("the main thread gives up on a plugin that never answers", async () => {
  await expect(run({ timeLimit: new TimeLimit(0.05) }, "a")).rejects.toThrow(
    'plugin "stalling" timed out after 0.05 s',
  );
});

test("it hands a large file over without calling the plugin", async () => {
  expect(await run({ runLarge: async () => "handed over" }, "a".repeat(2 ** 21))).toBe("handed over");
});
