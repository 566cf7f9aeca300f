import { realpathSync } from "node:fs";
import { resolve } from "node:path";

export type Environment = NodeJS.ProcessEnv;

function isSameFolder(one: string, other: string): boolean {
  try {
    return realpathSync(one) === realpathSync(other);
  } catch {
    return false;
  }
}

/**
 * The variables under which git finds the right work tree, from any folder. In a linked worktree or a submodule, git
 * gives a hook `GIT_DIR`, and then takes whatever folder the hook moves to for the top.
 * `discover` gives the lines that `git rev-parse` prints in `cwd`.
 */
export function environmentFor(cwd: string, discover: (args: string[], env: Environment) => string[]): Environment {
  const { GIT_DIR: gitFolder, GIT_WORK_TREE: workTree, ...others } = process.env;
  if (gitFolder && (workTree === undefined || workTree === ".")) {
    const [top, found] = discover(["--show-toplevel", "--absolute-git-dir"], others);
    if (found && [cwd, top].some((start) => isSameFolder(resolve(start, gitFolder), found))) return others;
  }
  const absolute = (path: string | undefined): string | undefined => path && resolve(cwd, path);
  return { ...others, GIT_DIR: absolute(gitFolder), GIT_WORK_TREE: absolute(workTree) };
}
