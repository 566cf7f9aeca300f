import { renameSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually, startFmt } from "./support/running-command.ts";
import { scratchProject } from "./support/scratch-project.ts";
import { SITE_PLUGIN, wordsPlugin } from "./support/toy-plugins.ts";

async function watching(files, overrides) {
  const project = scratchProject({
    ".formatter": { plugins: ["./words.mjs"] },
    "words.mjs": wordsPlugin(overrides),
    ...files,
  });
  const running = startFmt(project, ["--watch"]);
  await eventually(() => expect(running.stderr).toContain("Watching"));
  return { ...project, running, becomes: (name, text) => eventually(() => expect(project.read(name)).toBe(text)) };
}

test("formats at the start, on a save, on a save by renaming and in a new folder, until it is interrupted", async () => {
  const { read, write, path, becomes, running } = await watching({ "a.txt": "a   b", ".gitignore": "build\n" });
  expect(read("a.txt")).toBe("a b");
  write("build/out.txt", "x   y");
  write("a.txt", "c   d");
  await becomes("a.txt", "c d");
  write("a.txt~", "e   f");
  renameSync(path("a.txt~"), path("a.txt"));
  await becomes("a.txt", "e f");
  for (const text of ["g   h", "i   j"]) {
    write("new/deep/b.txt", text);
    await becomes("new/deep/b.txt", text.replace(/ +/, " "));
  }
  expect(read("build/out.txt")).toBe("x   y");
  running.child.kill("SIGINT");
  expect(await running.ended).toBe(130);
});

test("does not chase its own writes, even with a plugin that never settles", async () => {
  const { read, write, becomes } = await watching({ "a.txt": "a" }, 'format: (source) => source + " ",');
  for (const name of ["b.txt", "c.txt", "d.txt"]) {
    write(name, "x");
    await becomes(name, "x ");
  }
  expect(["a.txt", "b.txt", "c.txt"].map(read)).toEqual(["a ", "x ", "x "]);
});

test("outlives a broken config, and follows edits to the config and the plugin", async () => {
  const { write, becomes, running } = await watching({ "a.text": "a   b" });
  write(".formatter", "{ nonsense");
  await eventually(() => expect(running.stderr).toContain(".formatter:1:3: not valid JSON"));
  write(".formatter", { plugins: ["./words.mjs"], options: { words: { extensions: [".text"] } } });
  await becomes("a.text", "a b");
  write("words.mjs", wordsPlugin('format: (source) => source.replace(" ", "\\t"),'));
  await becomes("a.text", "a\tb");
});

test("follows project files as they are made, edited and removed, above the root and where git ignores them", async () => {
  const files = { "words.mjs": SITE_PLUGIN, "a/x.txt": "", ".gitignore": "site.lock\n", "../.git/HEAD": "" };
  const { read, write, path, becomes } = await watching(files);
  expect(read("a/x.txt")).toBe("none");
  write("../site-1.yml", "above");
  await becomes("a/x.txt", "site-1.yml=above");
  write("../site-1.yml", "edited");
  await becomes("a/x.txt", "site-1.yml=edited");
  rmSync(path("../site-1.yml"));
  await becomes("a/x.txt", "none");
  write("a/site.lock", "ignored");
  await becomes("a/x.txt", "site.lock=ignored");
});

test("follows an override, and a plugin that only it lists", async () => {
  const { read, write, becomes } = await watching({ "a/x.txt": "a b", "b/x.txt": "a b", ".gitignore": "tools\n" });
  const joining = (gap) => `export default { name: "join", features: () => ({ extensions: [".txt"] }),
    format: (source) => source.replace(/\\W+/, "${gap}") };`;
  write("tools/join.mjs", joining("-"));
  write(".formatter", { plugins: ["./words.mjs"], overrides: [{ files: "a", plugins: ["./tools/join.mjs"] }] });
  await becomes("a/x.txt", "a-b");
  write("tools/join.mjs", joining("+"));
  await becomes("a/x.txt", "a+b");
  expect(read("b/x.txt")).toBe("a b");
});
