import type { Draft } from "./draft.ts";
import { globOfPath } from "./globs.ts";
import { isBelow, parentOf } from "./project-paths.ts";

/** Leaves each Mix project below the root to its own `.formatter.exs`, which says what calls go without parentheses. */
export function adoptMixProjects(draft: Draft): void {
  const { survey, excludes } = draft;
  if (survey.has(".formatter.exs")) return;
  const folders = survey
    .named(".formatter.exs")
    .filter((file) => !excludes.has(file))
    .map(parentOf);
  for (const folder of folders)
    if (!folders.some((other) => isBelow(other, folder))) draft.subdirectories.add(globOfPath(folder));
}
