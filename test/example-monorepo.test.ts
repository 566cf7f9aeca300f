import { join } from "node:path";
import { expect, test } from "vitest";
import { initGit, linkDotfmt, runIn } from "./support/running-command.ts";
import { exampleProject, REPOSITORY } from "./support/scratch-project.ts";

test("one run formats each package by its own and its imported rules", () => {
  const { fmt, read, write } = exampleProject("monorepo");
  expect(fmt(["--check-equivalent"])).toMatchObject({ status: 0, stderr: expect.stringMatching(/^3 files formatted/) });
  expect(read("apps/shop/templates/basket.html")).toContain('<main>\n  {% card title="Basket" %}\n    <ul>\n');
  expect(read("apps/docs/templates/index.html")).toContain("\n\t<h1>");
  expect(fmt(["--explain", "apps/shop/templates/basket.html"]).stdout).toMatch(/lineLength +100 +\.formatter:/);
  write("apps/shop/templates/basket.html", "{% card %}\n");
  expect(fmt().stderr).toMatch(/^apps\/shop\/templates\/basket\.html:1:1: .*card/);
});

test("turbo runs a task in each package", () => {
  const project = linkDotfmt(exampleProject("monorepo"));
  initGit(project);
  const turbo = (task) =>
    runIn(
      project,
      [join(REPOSITORY, "node_modules/.bin/turbo"), "run", task, "--no-update-notifier", "--env-mode=loose"],
      {
        env: { TURBO_TELEMETRY_DISABLED: "1", NO_COLOR: "1" },
      },
    );
  expect(turbo("format:check").status).toBe(1);
  expect(turbo("format")).toMatchObject({ status: 0, stdout: expect.stringContaining("3 successful") });
  expect(turbo("format:check")).toMatchObject({ status: 0, stdout: expect.stringContaining("3 successful") });
});
