// Formats a scratch copy of the Django example, and shows what changed.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const copy = mkdtempSync(join(tmpdir(), "dotfmt-example-"));
cpSync(here("django"), copy, { recursive: true });

function fmt(...args) {
  console.log(`\n$ ${["fmt", ...args].join(" ")}`);
  return spawnSync(process.execPath, [here("../dist/fmt.js"), ...args], { cwd: copy, stdio: "inherit" }).status;
}

console.log(`A copy of examples/django is in ${copy}`);
fmt("--check");
process.exitCode = fmt() || fmt("--check");
