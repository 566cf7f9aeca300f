import { dirname } from "node:path";
import { initGit } from "./running-command.ts";
import { scratchProject } from "./scratch-project.ts";
import { wordsPlugin } from "./toy-plugins.ts";

/** A repository with one commit, whose `.txt` files get single spaces. The folder above it is the user's home. */
export function wordsRepository(files = {}, overrides) {
  const config = { plugins: ["./words.mjs"], excludes: ["vendor"] };
  const project = scratchProject({ ".formatter": config, "words.mjs": wordsPlugin(overrides), ...files });
  Object.assign(project.env, { HOME: dirname(project.root), XDG_CONFIG_HOME: "" });
  const git = initGit(project);
  git("add", ".");
  git("commit", "-m", "first");
  const stage = (name, text) => (project.write(name, text), git("--literal-pathspecs", "add", name));
  return { ...project, git, stage, staged: (name) => git("show", `:${name}`) };
}
