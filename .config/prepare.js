// Builds dist/ after `npm ci`, before `npm pack`, and when npm installs the package from a git URL.
//
// For a git URL, npm runs `npm install` in a temporary clone, and then packs the clone. Under `--global` that inner
// run inherits the flag: it installs no build tools, and links the clone into the global folder.
import { execSync } from "node:child_process";
import { existsSync, lstatSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const QUIETLY = "--ignore-scripts --no-audit --no-fund";
const HERE = "--global=false --location=project --prefix=. --install-links=false";

const run = (command) => execSync(command, { stdio: "inherit" });

/** The outer run would unpack through the link, into a clone that it then deletes. */
function replaceLinkWithCopy() {
  const installed = join(execSync("npm root --global", { encoding: "utf8" }).trim(), "dotfmt");
  const isLink = existsSync(installed) && lstatSync(installed).isSymbolicLink();
  if (!isLink || realpathSync(installed) !== realpathSync(".")) return;
  unlinkSync(installed);
  run(`npm install --global --install-links ${QUIETLY} .`);
}

const lacksTools = !existsSync("node_modules/turbo");
// npm sets this variable for the inner run alone.
const isTemporaryClone = process.env._PACOTE_NO_PREPARE_ !== undefined;

if (lacksTools) run(`npm ci ${HERE} --include=dev --include=optional ${QUIETLY}`);
run("turbo run bundle declarations --output-logs=errors-only --no-update-notifier");
if (lacksTools && isTemporaryClone) replaceLinkWithCopy();
