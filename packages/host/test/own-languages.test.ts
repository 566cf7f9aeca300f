import { expect, test } from "vitest";
import { scratchProject } from "../../../test/support/scratch-project.ts";
import { wordsPlugin } from "../../../test/support/toy-plugins.ts";
import { Project } from "../src/config/project.ts";

test("our languages are own; adapters and modules are not, even under a built-in's name", async () => {
  const { root } = scratchProject({
    ".formatter": { plugins: ["markdown", "javascript", "exec", "prettier", "./css.mjs"] },
    "css.mjs": wordsPlugin('name: "css",'),
  });
  const { settings } = (await new Project({ cwd: root }).tree()).root.setup;
  expect(Object.keys(settings).filter((name) => settings[name].isOwn)).toEqual(["markdown", "javascript"]);
});
