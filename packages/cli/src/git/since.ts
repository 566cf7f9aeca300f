import { join } from "node:path";
import { formatFiles, type SelectedFile, UserError } from "@dotfmt/host";
import { Repository } from "./repository.ts";
import type { Scope } from "./scope.ts";

/** The files that are new or differ since this branch left `ref`: committed, staged or neither. */
export function sinceScope(ref: string, cwd: string): Scope {
  const git = Repository.around(cwd);
  const line = (args: string[]): string | undefined => git.attempt(args)?.toString().trim();
  const commit = line(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  if (commit === undefined)
    throw new UserError(`--since: git knows no commit "${ref}". A shallow clone may need to fetch it`);
  // A shallow clone may hold no common ancestor.
  const base = line(["merge-base", commit, "HEAD"]) ?? commit;
  const changed = git.fields([
    "diff",
    "--name-only",
    "-z",
    "--no-renames",
    "--no-relative",
    "--diff-filter=d",
    base,
    "--",
  ]);
  const untracked = git.fields(["ls-files", "-z", "--others", "--exclude-standard"]);
  const tracked = new Set([...changed, ...untracked].map((name) => join(git.top, name)));
  const isTaken = ({ path }: SelectedFile): boolean => tracked.has(path);
  return { tracked, format: (files, options) => formatFiles(files.filter(isTaken), options) };
}
