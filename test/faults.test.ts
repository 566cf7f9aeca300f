import { chmodSync, linkSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { eventually, runIn, startFmt } from "./support/running-command.ts";
import { FMT, scratchProject } from "./support/scratch-project.ts";
import { wordsPlugin } from "./support/toy-plugins.ts";

const PRELUDE = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
  const squeeze = (source) => source.replace(/ +/g, " ");
  const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);`;

const project = (files, overrides) =>
  scratchProject({
    ".formatter": { plugins: ["./words.mjs"] },
    "words.mjs": PRELUDE + wordsPlugin(overrides),
    ...files,
  });
const temporaries = ({ root }) => readdirSync(root).filter((name) => name.endsWith(".dotfmt-tmp"));

test("many files are written with few descriptors, even when closing them falls behind", () => {
  const names = Array.from({ length: 400 }, (_, index) => `${index}.txt`);
  const neverCloses = "format: (source) => ((fs.close = () => {}), syncBuiltinESMExports(), squeeze(source)),";
  const scratch = project(Object.fromEntries(names.map((name) => [name, "x   y"])), neverCloses);
  const { stderr } = runIn(scratch, ["sh", "-c", 'ulimit -n 200; exec "$0" "$1"', process.execPath, FMT]);
  expect(stderr).toMatch(/^400 files formatted/);
  expect(new Set(names.map(scratch.read))).toEqual(new Set(["x y"]));
});

describe("a signal in the middle of a write", () => {
  // The next write stops half way, sends the signal, and gives it time to arrive.
  const signalling = (signal) => `format(source) {
    const { writeSync } = fs;
    fs.writeSync = (descriptor, bytes, at, _length, position) => {
      fs.writeSync = writeSync;
      syncBuiltinESMExports();
      writeSync(descriptor, bytes, at, 1, position);
      process.kill(process.pid, "${signal}");
      sleep(1500);
      return 1;
    };
    syncBuiltinESMExports();
    return squeeze(source);
  },`;
  const files = { "a.txt": "x   y", "b.txt": "x   y" };

  test("SIGKILL leaves the old file, and a temporary one that is never formatted and gets cleared", () => {
    const scratch = project(files, signalling("SIGKILL"));
    expect(scratch.fmt().status).toBeNull();
    expect([scratch.read("a.txt"), temporaries(scratch).length]).toEqual(["x   y", 1]);
    scratch.write("words.mjs", wordsPlugin('features: () => ({ extensions: [".txt", ".dotfmt-tmp"] }),'));
    expect(scratch.statuses(["--dry-run", ...temporaries(scratch)])).toEqual({});
    expect(scratch.statuses()).toEqual({ "a.txt": "changed", "b.txt": "changed" });
    expect(temporaries(scratch)).toEqual([]);
  });

  describe("SIGKILL in a hard-linked file", () => {
    function killed() {
      const killing = `format(source) {
        fs.ftruncateSync = () => (process.kill(process.pid, "SIGKILL"), sleep(1500));
        syncBuiltinESMExports();
        return squeeze(source);
      },`;
      const scratch = project({ "a.txt": "x   y   z" }, killing);
      linkSync(scratch.path("a.txt"), scratch.path("other-name"));
      expect([scratch.fmt().status, scratch.read("a.txt")]).toEqual([null, "x y z   z"]);
      expect(scratch.read(temporaries(scratch)[0])).toContain("x   y   z");
      scratch.write("words.mjs", wordsPlugin());
      return scratch;
    }

    test.each([[[]], [["a.txt"]]])("the next run finishes the write %j", (args) => {
      const scratch = killed();
      scratch.fmt(args);
      expect([scratch.read("other-name"), temporaries(scratch)]).toEqual(["x y z", []]);
    });

    test("an edit since then stays", () => {
      const scratch = killed();
      scratch.write("a.txt", "x y z and more");
      expect([scratch.fmt().status, scratch.read("a.txt"), temporaries(scratch)]).toEqual([0, "x y z and more", []]);
    });
  });

  test.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
    ["SIGHUP", 129],
  ])("%s finishes that file, starts no other and leaves nothing behind", (signal, status) => {
    const scratch = project(files, signalling(signal));
    expect(scratch.fmt().status).toBe(status);
    expect([scratch.read("a.txt"), scratch.read("b.txt"), temporaries(scratch)]).toEqual(["x y", "x   y", []]);
  });
});

test("the temporary file of a run that is still going stays", () => {
  const scratch = project({ [`.${process.pid}-abc.dotfmt-tmp`]: "" });
  scratch.fmt();
  expect(temporaries(scratch)).toHaveLength(1);
});

test("with no room to write, files stay whole, hard-linked ones too, and the others are formatted", () => {
  const text = "a b ".repeat(100);
  const scratch = project(
    { "big.txt": text, "linked.txt": text, "small.txt": "a b" },
    'format: (source) => source.replaceAll(" ", " ".repeat(50)),',
  );
  linkSync(scratch.path("linked.txt"), scratch.path("other-name"));
  const { status, stderr } = runIn(scratch, ["sh", "-c", 'ulimit -f 2; exec "$0" "$1"', process.execPath, FMT]);
  expect([status, stderr.match(/^\w+(?=\.txt: cannot write)/gm)]).toEqual([2, ["big", "linked"]]);
  expect([scratch.read("big.txt"), scratch.read("linked.txt"), temporaries(scratch)]).toEqual([text, text, []]);
  expect(scratch.read("small.txt")).toHaveLength(52);
});

test.each([[[]], [["--check-equivalent"]]])("a file that is edited during the run is not overwritten %j", (args) => {
  const { fmt, read } = project(
    { "a.txt": "a   b" },
    'format: (source, { file }) => (fs.writeFileSync(file, "edited"), squeeze(source)),',
  );
  expect(fmt(args)).toMatchObject({ status: 2, stderr: expect.stringContaining("edited during the run") });
  expect(read("a.txt")).toBe("edited");
});

test("a read-only file is reported, not replaced", () => {
  const { fmt, read, path } = project({ "a.txt": "a   b" });
  chmodSync(path("a.txt"), 0o444);
  expect(fmt()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a.txt: cannot write the file: it is read-only"),
  });
  expect(read("a.txt")).toBe("a   b");
});

test("hard links stay linked", () => {
  const { fmt, read, path } = project({ "a.txt": "a   b" });
  linkSync(path("a.txt"), path("b.txt"));
  expect(fmt().status).toBe(0);
  expect([read("a.txt"), read("b.txt"), statSync(path("a.txt")).nlink]).toEqual(["a b", "a b", 2]);
});

test("two runs that have both read a file both succeed", async () => {
  const meeting = `format(source) {
    fs.writeFileSync("arrived-" + process.pid, "");
    const arrived = () => fs.readdirSync(".").filter((name) => name.startsWith("arrived-")).sort();
    while (arrived().length < 2) sleep(10);
    if (arrived()[0] !== "arrived-" + process.pid) while (fs.readFileSync("a.txt", "utf8") === source) sleep(10);
    return squeeze(source);
  },`;
  const scratch = project({ "a.txt": "a   b" }, meeting);
  expect(await Promise.all([startFmt(scratch).ended, startFmt(scratch).ended])).toEqual([0, 0]);
  expect([scratch.read("a.txt"), temporaries(scratch)]).toEqual(["a b", []]);
});

describe("a cache counts as empty", () => {
  test.each([
    ["cut short", (path) => writeFileSync(path, readFileSync(path).subarray(0, -3))],
    [
      "of another format",
      (path) => writeFileSync(path, readFileSync(path, "utf8").replaceAll(/dotfmt cache \d+/g, "dotfmt cache 0")),
    ],
    ["unwritable", (path) => (rmSync(join(path, ".."), { recursive: true }), writeFileSync(join(path, ".."), ""))],
  ])("when it is %s", (_, damage) => {
    const { fmt, env } = project({ "a.txt": "a b" }, 'format: (source) => (console.log("CALL"), source),');
    fmt();
    expect(fmt().stderr).not.toContain("CALL");
    const folder = join(env.XDG_CACHE_HOME, "dotfmt");
    damage(
      join(
        folder,
        readdirSync(folder).find((name) => name !== "code"),
      ),
    );
    expect(fmt()).toMatchObject({ status: 0, stderr: expect.stringMatching(/^CALL\n1 file already formatted/) });
  });

  test("when its folder is where none can be made", () => {
    const scratch = project({ "a.txt": "a b" });
    const command = ["env", "XDG_CACHE_HOME=/proc/none/cache", process.execPath, FMT];
    expect(runIn(scratch, command)).toMatchObject({ status: 0, stderr: expect.stringMatching(/^1 file already/) });
  });

  test("when its compiled code is damaged", () => {
    const { fmt, env } = project({ "a.txt": "a b" });
    fmt();
    const folder = join(env.XDG_CACHE_HOME, "dotfmt", "code");
    const paths = readdirSync(folder).map((name) => join(folder, name));
    expect(paths.length).toBeGreaterThan(0);
    // Past the header, which is all that V8 checks.
    for (const path of paths) writeFileSync(path, readFileSync(path).fill(0xff, 64, 400));
    expect(fmt()).toMatchObject({ status: 0, stderr: expect.stringMatching(/^1 file already formatted/) });
  });

  test("when a plugin's fingerprint never comes", () => {
    const { fmt, read } = project({ "a.txt": "a   b" }, "fingerprint: () => new Promise(() => {}),");
    expect(fmt(["--timeout", "2"]).status).toBe(0);
    expect(read("a.txt")).toBe("a b");
  });
});

describe("stdout", () => {
  const files = { "a.txt": "a   b\n".repeat(50_000) };

  test("when it is closed, the run ends quietly with its own status", async () => {
    const running = startFmt(project(files), ["--check", "--quiet"]);
    running.child.stdout.destroy();
    expect([await running.ended, running.stderr]).toEqual([1, ""]);
  });

  test("when it is full, the run fails in plain words", () => {
    const { status, stderr } = runIn(project(files), [
      "sh",
      "-c",
      'ulimit -f 2; exec "$0" "$1" --check >diff',
      process.execPath,
      FMT,
    ]);
    expect([status, stderr]).toEqual([2, "fmt: cannot write to stdout: the file would be too large\n"]);
  });
});

test.each([
  ["throws", 'throw new Error("oops")', 'plugin "words" failed: oops'],
  ["returns no string", "return 5", 'plugin "words" failed: format returned number'],
  ["exits", "process.exit(0)", 'plugin "words" exited with code 0'],
  [
    "throws from a timer",
    'return new Promise(() => setTimeout(() => { throw new Error("late"); }))',
    'plugin "words" crashed: late',
  ],
  ["loops", "for (;;);", 'plugin "words" timed out after 3 s'],
  ["never answers", "return new Promise(() => {})", 'plugin "words" timed out after 3 s'],
  ["fills the heap", "for (const all = []; ; ) all.push(Array(1e4).fill(0.5))", 'plugin "words" ran out of memory'],
])("a plugin that %s fails that file alone, by name", (_, fault, message) => {
  const files = { "a.txt": "a   b", "bad.txt": "bad   one", "c.txt": "c   d" };
  const { fmt, read } = project(
    files,
    `format(source) { if (source.startsWith("bad")) { ${fault} } return squeeze(source); },`,
  );
  const limits = message.includes("timed out") ? ["--timeout", "3"] : [];
  const { status, stderr } = fmt(limits, { env: { NODE_OPTIONS: "--max-old-space-size=96" } });
  expect([status, stderr]).toEqual([2, expect.stringContaining(`bad.txt: ${message}`)]);
  expect(stderr).toContain("2 files formatted, 1 failed");
  expect(Object.keys(files).map(read)).toEqual(["a b", "bad   one", "c d"]);
});

test("a second interrupt ends a run whose plugin loops", async () => {
  const running = startFmt(project({ "a.txt": "a" }, 'format() { console.log("looping"); for (;;); },'));
  await eventually(() => expect(running.stderr).toContain("looping"));
  await eventually(() => {
    running.child.kill("SIGINT");
    expect(running.child.signalCode).toBe("SIGINT");
  });
});

test("a user's module that changes the meaning of a region fails the whole file", () => {
  const text = "*  item\n\n```json\n[1,2]\n```\n\n```words\none lost\n```\n";
  const { fmt, read } = scratchProject({
    ".formatter": { plugins: ["markdown", "json", "./words.mjs"] },
    "words.mjs": wordsPlugin('format: (source) => source.replace(" lost", ""),'),
    "a.md": text,
  });
  expect(fmt(["a.md"])).toMatchObject({ status: 3, stderr: expect.stringContaining("a.md:8:5: not equivalent") });
  expect(read("a.md")).toBe(text);
});
