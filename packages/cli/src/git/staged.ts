import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileDiagnostic } from "@dotfmt/core";
import { commit, type FileResult, formatContent, formatFiles, type RunOptions, type SelectedFile } from "@dotfmt/host";
import { readIndex, type Replacement, restage } from "./git-index.ts";
import { Repository } from "./repository.ts";
import type { Scope } from "./scope.ts";
import { findStaged, type StagedFile } from "./staged-files.ts";

const LEFT_ON_DISK =
  "the staged lines are formatted, but the file on disk is left as it is: its unstaged changes overlap them";

/** Undefined where the two sets of changes touch the same lines. */
function mergeChanges(git: Repository, ours: Uint8Array, base: Uint8Array, theirs: Uint8Array): Buffer | undefined {
  const folder = mkdtempSync(join(tmpdir(), "dotfmt-"));
  try {
    const paths = [ours, base, theirs].map((bytes, index) => {
      writeFileSync(join(folder, String(index)), bytes);
      return join(folder, String(index));
    });
    return git.attempt(["merge-file", "--stdout", "--quiet", ...paths]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Two texts that are proved equivalent to the same formatted text are equivalent to each other. */
async function formatAlike(file: SelectedFile, texts: readonly Buffer[], options: RunOptions): Promise<boolean> {
  const outputs: (Uint8Array | undefined)[] = [];
  for (const text of texts) {
    const { status, pending } = await formatContent(file, text, { ...options, onProgress: undefined });
    outputs.push(status === "unchanged" ? text : pending?.bytes);
  }
  const [first, second] = outputs;
  return first !== undefined && second !== undefined && Buffer.compare(first, second) === 0;
}

/** What the file on disk should hold once `formatted` is staged: the same, with the unstaged changes as typed. */
async function followOnDisk(
  git: Repository,
  file: StagedFile,
  formatted: Uint8Array,
  options: RunOptions,
): Promise<Uint8Array | undefined> {
  const { content, working } = file;
  if (!working) return undefined;
  if (working.bytes.equals(content)) return formatted;
  const merged = mergeChanges(git, working.bytes, content, formatted);
  // An unstaged line may have turned the lines that were reformatted into a literal.
  return merged && (await formatAlike(file, [working.bytes, merged], options)) ? merged : undefined;
}

/**
 * Formats what is staged, and stages the result. The index only ever gets formatted staged text, and the
 * file on disk keeps every unstaged line.
 */
async function formatStaged(
  git: Repository,
  staged: readonly StagedFile[],
  options: RunOptions,
): Promise<FileResult[]> {
  const results = await formatFiles(staged, { ...options, write: false, keepBytes: true, cacheFor: undefined });
  const isWithheld = options.strict && results.some((result) => result.status === "failed");
  if (!options.write || isWithheld) return results;
  if (options.signal?.aborted) return results.filter((result) => result.status !== "changed");

  const replacements: Replacement[] = [];
  for (const [index, { pending, ...result }] of results.entries()) {
    if (!pending) continue;
    const file = staged[index];
    const bytes = await followOnDisk(git, file, pending.bytes, options);
    results[index] = bytes
      ? commit({ ...result, pending: { bytes, stamp: file.working?.stamp ?? "" } })
      : { ...result, diagnostics: [...result.diagnostics, fileDiagnostic("warning", LEFT_ON_DISK)] };
    if (results[index].status === "failed") continue;
    const newId = git
      .run(["hash-object", "-w", "--stdin", `--path=${file.name}`], pending.bytes)
      .toString()
      .trim();
    replacements.push({ name: file.name, mode: file.mode, id: file.id, newId });
  }
  restage(git, replacements);
  return results;
}

export function stagedScope(cwd: string): Scope {
  const git = Repository.around(cwd);
  const index = readIndex(git);
  return {
    tracked: [...index.keys()],
    format: (files, options) => formatStaged(git, findStaged(git, index, files), options),
  };
}
