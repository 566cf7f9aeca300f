import { existsSync } from "node:fs";
import { join } from "node:path";
import { type ConfigFile, toConfigFile } from "../config/config-file.ts";
import { parseJsonc } from "../config/jsonc.ts";
import { contains, findGitRoot, upwardFrom } from "../files/paths.ts";
import { PLAIN_PLUGINS } from "./claims.ts";
import { detect } from "./detect.ts";
import { render } from "./render.ts";

const PROJECT_MARKS = [
  "manage.py",
  "pyproject.toml",
  "requirements.txt",
  "Gemfile",
  "cpanfile",
  "mix.exs",
  "rebar.config",
  "package.json",
];

/** Where one would run `--init` for the files in `directory`. */
export function findProjectRoot(cwd: string, directory: string): string {
  const start = contains(cwd, directory) ? cwd : directory;
  const gitRoot = findGitRoot(start);
  for (const folder of upwardFrom(start)) {
    if (folder === gitRoot || PROJECT_MARKS.some((mark) => existsSync(join(folder, mark)))) return folder;
  }
  return start;
}

/** The config that `--init` would write in `root`, but that no code of the project is run for it. */
export async function detectConfig(root: string): Promise<ConfigFile> {
  const draft = await detect(root, { isRequested: false });
  // A text on stdin may be the first of its kind. These plugins take no regions, so other files are not affected.
  for (const name of PLAIN_PLUGINS) {
    if (draft.plugins.has(name) || draft.suggested.includes(name)) continue;
    draft.list(name);
    draft.set(name, "sigils", []);
  }
  const parsed = parseJsonc(render(draft));
  const file = await toConfigFile(join(root, ".formatter"), "", "value" in parsed ? parsed.value : {}, async () => 0);
  return { ...file, isDetected: true };
}
