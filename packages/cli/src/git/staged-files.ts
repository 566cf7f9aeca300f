import { readSource, type SelectedFile, stampOf, stampOfPath } from "@dotfmt/host";
import type { IndexEntry } from "./git-index.ts";
import type { Repository } from "./repository.ts";

// Keeps a command line within what Windows allows.
const NAMES_PER_CALL = 100;

export interface StagedFile extends SelectedFile, IndexEntry {
  /** What is staged, as a checkout would write it. */
  readonly content: Buffer;
  /** The file on disk, where it can be read. */
  readonly working?: { readonly bytes: Buffer; readonly stamp: string };
}

function readWorking(path: string): StagedFile["working"] {
  try {
    const { bytes, stats } = readSource(path);
    return { bytes, stamp: stampOf(stats) };
  } catch {
    return undefined;
  }
}

/** The id that each file would get if it were staged now. `git diff` would trust `assume-unchanged`. */
function hashAll(git: Repository, names: readonly string[]): Map<string, string> {
  const ids = new Map<string, string>();
  for (let start = 0; start < names.length; start += NAMES_PER_CALL) {
    const batch = names.slice(start, start + NAMES_PER_CALL);
    const lines =
      git
        .attempt(["hash-object", "--", ...batch])
        ?.toString()
        .split("\n") ?? [];
    for (const [index, name] of batch.entries()) ids.set(name, lines[index]);
  }
  return ids;
}

/** Those of `files` that have staged changes. */
export function findStaged(
  git: Repository,
  index: ReadonlyMap<string, IndexEntry>,
  files: readonly SelectedFile[],
): StagedFile[] {
  const staged = files.flatMap((file) => {
    const entry = index.get(file.path);
    return entry ? [{ ...file, ...entry, working: readWorking(file.path) }] : [];
  });
  const ids = hashAll(
    git,
    staged.filter((file) => file.working).map((file) => file.name),
  );
  return staged.map((file) => {
    const { working, name, path, id } = file;
    if (working && ids.get(name) === id && stampOfPath(path) === working.stamp)
      return { ...file, content: working.bytes };
    return { ...file, content: git.run(["cat-file", "--filters", `--path=${name}`, id]) };
  });
}
