import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually, startFmt } from "./support/running-command.ts";
import { scratchProject } from "./support/scratch-project.ts";

const indenting = (width) => `[*]\nindent_size = ${width}\n`;

async function watching(files) {
  const project = scratchProject({ ".formatter": { plugins: ["css"] }, "a/x.css": "a{b:c}", ...files });
  const running = startFmt(project, ["--watch"]);
  await eventually(() => expect(running.stderr).toContain("Watching"));
  const indentsBy = (width) =>
    eventually(() => expect(project.read("a/x.css")).toBe(`a {\n${" ".repeat(width)}b: c;\n}\n`));
  return { ...project, indentsBy };
}

test.each([
  ["beside the file", "a/.editorconfig", {}],
  ["that git ignores", ".editorconfig", { ".gitignore": ".editorconfig\n" }],
  ["above the config", "../.editorconfig", { "../.git/HEAD": "" }],
])("--watch follows an .editorconfig %s as it is made, edited and removed", async (_, name, files) => {
  const { write, path, indentsBy } = await watching(files);
  for (const width of [3, 5]) {
    write(name, indenting(width));
    await indentsBy(width);
  }
  rmSync(path(name));
  await indentsBy(2);
});

test("--watch follows an .editorconfig above the git root", async () => {
  const { write, indentsBy } = await watching({ ".git/HEAD": "", "../.editorconfig": indenting(3) });
  await indentsBy(3);
  write("../.editorconfig", indenting(5));
  await indentsBy(5);
});
