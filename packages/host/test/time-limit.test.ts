import { Dispatcher } from "@dotfmt/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { readInput } from "../src/run/input.ts";
import { TaskRunner } from "../src/run/task-runner.ts";
import { TimeLimit } from "../src/run/time-limit.ts";

const stalling = { name: "stalling", features: () => ({ extensions: [".txt"] }), format: () => new Promise(() => {}) };
const job = { mode: { write: "never" }, setups: [{ directory: "/" }], tasks: [] };
function run(hooks, content) {
  const task = { path: "/a.txt", setup: 0, content };
  return new TaskRunner(job, [], hooks).run(task, readInput(task, false), new Dispatcher([stalling]));
}

test("the main thread gives up on a plugin that never answers", async () => {
  await expect(run({ timeLimit: new TimeLimit(0.05) }, "a")).rejects.toThrow(
    'plugin "stalling" timed out after 0.05 s',
  );
});

test("work that is still going gets more time whenever other work ends", async () => {
  vi.useFakeTimers();
  vi.spyOn(process, "uptime").mockImplementation(() => Date.now() / 1000);
  onTestFinished(() => void vi.useRealTimers().restoreAllMocks());
  const limit = new TimeLimit(1);
  const after = (ms) => limit.apply(new Promise((resolve) => setTimeout(resolve, ms, ms)), () => "it");
  const outcomes = Promise.all([700, 1400, 2100, 3200].map((ms) => after(ms).catch((error) => error.message)));
  await vi.advanceTimersByTimeAsync(4000);
  expect(await outcomes).toEqual([700, 1400, 2100, "it timed out after 1 s (see --timeout)"]);
});

test("it hands a large file over without calling the plugin", async () => {
  expect(await run({ runLarge: async () => "handed over" }, "a".repeat(2 ** 21))).toBe("handed over");
});
