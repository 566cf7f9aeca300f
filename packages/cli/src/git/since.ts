import { join } from "node:path";
import { UserError } from "@dotfmt/host";
import { Repository } from "./repository.ts";

/** The files that are new or differ since this branch left `ref`: committed, staged or neither. */
export function changedSince(ref: string, cwd: string): Set<string> {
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
  return new Set([...changed, ...untracked].map((name) => join(git.top, name)));
}
