import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Repository } from "./repository.ts";

export interface IndexEntry {
  /** As git spells it. */
  readonly name: string;
  readonly mode: string;
  readonly id: string;
}

/** A staged file, and the id of what is to be staged in its place. */
export interface Replacement extends IndexEntry {
  readonly newId: string;
}

/** The regular files with staged changes, by their absolute paths. */
export function readIndex(git: Repository): Map<string, IndexEntry> {
  const flags = ["--cached", "--raw", "-z", "--no-abbrev", "--no-renames", "--no-relative", "--diff-filter=AMT"];
  const fields = git.fields(["diff", ...flags]);
  const entries = new Map<string, IndexEntry>();
  for (let index = 0; index < fields.length; index += 2) {
    const [, mode, , id] = fields[index].split(" ");
    const name = fields[index + 1];
    if (mode.startsWith("100")) entries.set(join(git.top, name), { name, mode, id });
  }
  return entries;
}

function replace(git: Repository, replacements: readonly Replacement[]): void {
  const lines = replacements.map(({ mode, newId, name }) => `${mode} ${newId}\t${name}\0`);
  if (lines.length > 0) git.run(["update-index", "-z", "--index-info"], lines.join(""));
}

/** `git commit FILE` gives its hooks an index for that one commit. The one that will stay waits in its lock file. */
function findWaitingIndex(git: Repository): string | undefined {
  const given = resolve(git.top, process.env.GIT_INDEX_FILE ?? "");
  const waiting = join(dirname(given), "index.lock");
  return /^next-index-\d+\.lock$/.test(basename(given)) && existsSync(waiting) ? waiting : undefined;
}

export function restage(git: Repository, replacements: readonly Replacement[]): void {
  replace(git, replacements);
  const waiting = replacements.length > 0 ? findWaitingIndex(git) : undefined;
  if (waiting === undefined) return;
  const lasting = git.withIndex(waiting);
  const entries = readIndex(lasting);
  replace(
    lasting,
    replacements.filter(({ name, id }) => entries.get(join(git.top, name))?.id === id),
  );
}
