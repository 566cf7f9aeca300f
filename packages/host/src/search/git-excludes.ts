import { join, resolve } from "node:path";
import { findExcludesFile } from "./git-config.ts";
import { readOrEmpty } from "./read-or-empty.ts";

/** In a submodule or a linked worktree, `.git` is a file that points to the real folder. */
function gitFolderOf(top: string): string {
  const pointer = /^gitdir: (.+)/.exec(readOrEmpty(join(top, ".git")));
  return resolve(top, pointer?.[1] ?? ".git");
}

/** The files whose rules hold in all of the work tree at `top`, the stronger first. They need not exist. */
export function findExcludeFiles(top: string): string[] {
  const own = gitFolderOf(top);
  const common = resolve(own, readOrEmpty(join(own, "commondir")).trimEnd());
  const configs = [join(common, "config"), join(own, "config.worktree")];
  return [join(common, "info", "exclude"), findExcludesFile(top, configs)];
}
