import { chmodSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { runIn } from "./support/running-command.ts";
import { FMT, scratchProject } from "./support/scratch-project.ts";

const NAMES = Array.from({ length: 90 }, (_, index) => `${100 + index}.html`);
const TYPED = "<div><hr></div>\n";
const FORMATTED = "<div>\n  <hr>\n</div>\n";

/** Runs on a disk that is slow for the main thread. `onThread` is code that runs before each write of another thread. */
function formatOnSlowDisk({ args = ["--jobs", "2"], onThread = "", prepare = (_scratch) => {} }) {
  const preload = `const fs = require("node:fs"); const { renameSync } = fs; let count = 0;
    fs.renameSync = (from, to) => {
      if (!to.endsWith(".html")) return renameSync(from, to);
      if (require("node:worker_threads").isMainThread) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      else { fs.appendFileSync("by-thread", "."); count++; ${onThread} }
      renameSync(from, to);
    };`;
  const files = Object.fromEntries(NAMES.map((name) => [name, TYPED]));
  const scratch = scratchProject({
    ".formatter": { plugins: ["html"] },
    "slow.cjs": preload,
    "by-thread": "",
    ...files,
  });
  prepare(scratch);
  const run = runIn(scratch, [process.execPath, "--require", "./slow.cjs", FMT, ...args]);
  const unformatted = NAMES.filter((name) => scratch.read(name) !== FORMATTED);
  return { ...run, scratch, unformatted, byThread: scratch.read("by-thread").length };
}

test("slow writes move to a thread of their own", () => {
  const { status, stderr, unformatted, byThread, scratch } = formatOnSlowDisk({});
  expect({ status, unformatted }).toEqual({ status: 0, unformatted: [] });
  expect(stderr).toMatch(/^90 files formatted/);
  expect(byThread).toBeGreaterThan(60);
  expect(readdirSync(scratch.root).filter((name) => name.endsWith(".dotfmt-tmp"))).toEqual([]);
});

test("but not under --jobs 1", () => {
  expect(formatOnSlowDisk({ args: ["--jobs", "1"] })).toMatchObject({ status: 0, unformatted: [], byThread: 0 });
});

test("what it cannot write is reported for the right file, and left as it is", () => {
  const { status, stderr, unformatted, scratch } = formatOnSlowDisk({
    prepare: ({ path }) => chmodSync(path("130.html"), 0o444),
    onThread: 'if (to.endsWith("140.html")) fs.writeFileSync("141.html", "edited");',
  });
  expect({ status, unformatted }).toEqual({ status: 2, unformatted: ["130.html", "141.html"] });
  expect(stderr).toContain("130.html: cannot write the file: it is read-only");
  expect(stderr).toContain("141.html: cannot write the file: it was edited during the run");
  expect([scratch.read("130.html"), scratch.read("141.html")]).toEqual([TYPED, "edited"]);
});

test("if the thread dies, the main one writes what it had left", () => {
  const run = formatOnSlowDisk({ onThread: "if (count === 20) process.exit(1);" });
  expect(run).toMatchObject({ status: 0, unformatted: [], byThread: 20 });
  expect(run.stderr).toMatch(/^90 files formatted/);
});
