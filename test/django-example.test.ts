import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { exampleProject, REPOSITORY, scratchProject } from "./support/scratch-project.ts";

test("the Django example is formatted, proved and then left alone", () => {
  const { fmt, read, statuses } = exampleProject("django");
  const vendored = read("templates/vendor/widget.html");
  expect(statuses(["--check-equivalent"])).toEqual({
    "templates/base.html": "changed",
    "templates/library/loans.html": "changed",
  });
  expect(read("templates/base.html")).toContain(
    "        <style>\n            .overdue {\n              color: crimson;\n",
  );
  const loans = read("templates/library/loans.html");
  expect(loans).toContain('    <ul class="loans striped">\n        {% for loan in loans %}\n');
  expect(loans).toContain("{% blocktranslate with name=user.first_name %}Hello,  {{ name }}{% endblocktranslate %}");
  expect(loans).toContain("book{% if loans|length != 1 %}s{% endif %}.");
  expect(loans).toContain(">Dear librarian,\n  please renew these.</textarea>");
  expect(read("templates/vendor/widget.html")).toBe(vendored);
  expect(fmt(["--check-formatted"]).status).toBe(0);
});

test("npm start shows the diff of a scratch copy", () => {
  const { env, root } = scratchProject();
  const { status, stdout } = spawnSync(process.execPath, ["examples/demo.js"], {
    cwd: REPOSITORY,
    env: { ...env, TMPDIR: root },
    encoding: "utf8",
  });
  expect(status).toBe(0);
  expect(stdout).toContain("+{% load static i18n %}");
});
