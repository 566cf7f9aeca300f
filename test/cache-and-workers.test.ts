import { chmodSync, chownSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scratchProject } from "./support/scratch-project.ts";
import { wordsPlugin } from "./support/toy-plugins.ts";

const CONFIG = { plugins: ["./words.mjs"] };

describe("the cache", () => {
  const LOGS = `format(source) { console.log("CALL"); if (source.includes("!")) throw new Error("no"); return source.replace(/ +/g, " "); },`;
  function logging(text = "a b\n") {
    const project = scratchProject({
      ".formatter": CONFIG,
      "a.txt": text,
      "helper.mjs": "",
      "words.mjs": `import "./helper.mjs";${wordsPlugin(LOGS)}`,
    });
    return { ...project, formats: (args) => project.fmt(args).stderr.includes("CALL") };
  }

  test("spares a file that was seen to come back unchanged, and stays out of the project", () => {
    const { formats, root, env } = logging("a   b\n");
    expect([formats(), formats(), formats()]).toEqual([true, true, false]);
    expect([formats(["--force"]), formats(["--check-equivalent"])]).toEqual([true, true]);
    expect(readdirSync(root).sort()).toEqual([".formatter", "a.txt", "helper.mjs", "words.mjs"]);
    expect(existsSync(`${env.XDG_CACHE_HOME}/dotfmt`)).toBe(true);
  });

  test.each([
    ["the content", "a.txt", "a c\n"],
    ["an option", ".formatter", { ...CONFIG, options: { words: { suffix: "x" } } }],
    ["a file that the plugin imports", "helper.mjs", "// edited"],
    [".editorconfig", ".editorconfig", "[*]\nindent_size = 3\n"],
  ])("misses when %s changes", (_, name, content) => {
    const { formats, write } = logging();
    expect([formats(), formats()]).toEqual([true, false]);
    write(name, content);
    expect(formats()).toBe(true);
  });

  test("never holds a failure", () => {
    const { fmt } = logging("a!\n");
    expect([fmt().status, fmt().status]).toEqual([2, 2]);
  });
});

test("a write keeps the mode, owner, symlink, byte-order mark and line endings", () => {
  const { fmt, path, read } = scratchProject({
    ".formatter": CONFIG,
    "words.mjs": wordsPlugin(),
    "real/a.txt": "\ufeffa   b\r\nc\r\n",
    "same.txt": "x\n",
  });
  chmodSync(path("real/a.txt"), 0o766);
  if (process.getuid?.() === 0) chownSync(path("real/a.txt"), 1234, 4321);
  symlinkSync("real/a.txt", path("link.txt"));
  const [{ mode, uid, gid }, untouched] = [statSync(path("real/a.txt")), statSync(path("same.txt"))];
  expect(fmt(["link.txt", "same.txt"]).status).toBe(0);
  expect(read("real/a.txt")).toBe("\ufeffa b\r\nc\r\n");
  expect(statSync(path("real/a.txt"))).toMatchObject({ mode, uid, gid });
  expect(lstatSync(path("link.txt")).isSymbolicLink()).toBe(true);
  expect(statSync(path("same.txt"))).toMatchObject({ ino: untouched.ino, mtimeMs: untouched.mtimeMs });
});

test("many files are shared between workers, and reported in path order", () => {
  const names = Array.from({ length: 1300 }, (_, index) => `${String(index).padStart(4, "0")}.txt`);
  const stamping = `import { threadId } from "node:worker_threads";
    ${wordsPlugin(`structure: undefined, format() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1); return String(threadId); },`)}`;
  const { statuses, read } = scratchProject({
    ".formatter": CONFIG,
    "words.mjs": stamping,
    ...Object.fromEntries(names.map((name) => [name, ""])),
  });
  expect(Object.entries(statuses(["--jobs", "2"]))).toEqual(names.map((name) => [name, "changed"]));
  expect(new Set(names.map(read)).size).toBe(2);
});
