import { expect, onTestFinished, test, vi } from "vitest";
import { ReadAhead } from "../src/run/read-ahead.ts";

/** Goes through 300 texts, each of which takes `ms`. Gives them in the order met, and the most that ever waited. */
function readAll({ ms = 0, padding = 0, mostFiles = 64 }) {
  let seconds = 0;
  const clock = vi.spyOn(process, "uptime").mockImplementation(() => seconds);
  onTestFinished(() => clock.mockRestore());
  const tasks = Array.from({ length: 300 }, (_, index) => ({ path: "/a", content: `${index}`.padEnd(padding) }));
  let taken = 0;
  const ahead = new ReadAhead({ mode: {}, tasks }, () => (taken < tasks.length ? taken++ : undefined), mostFiles);
  const met = [];
  let mostWaiting = 0;
  for (let next = ahead.next(); next; next = ahead.next()) {
    met.push([next.index, next.input.text]);
    mostWaiting = Math.max(mostWaiting, taken - met.length);
    seconds += ms / 1000;
  }
  expect(met).toEqual(tasks.map(({ content }, index) => [index, content]));
  return mostWaiting;
}

test.each([
  ["quick files wait in batches", {}, 63],
  ["slow files do not wait", { ms: 100 }, 0],
  ["few large files wait", { padding: 100_000 }, 2],
  ["none waits where they have to be taken singly", { mostFiles: 1 }, 0],
])("%s", (_name, settings, mostWaiting) => {
  expect(readAll(settings)).toBe(mostWaiting);
});
