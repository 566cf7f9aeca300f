import ignore from "ignore";
import { cover, globOfIgnoreRule, globOfPath, includesGlob, type Matcher, matcherOf } from "./globs.ts";
import { below, foldersAbove, groupBy, isBelow, nameOf } from "./project-paths.ts";
import type { Survey } from "./survey.ts";

/** Entries of a list in the config, under the comment that says why they are there. */
export interface ReasonedGlobs {
  readonly reason: string;
  readonly globs: readonly string[];
}

interface Entry {
  readonly reason: string;
  readonly glob: string;
}

// The survey does not enter a foreign folder, so these stand for what it may hold.
const STAND_INS = [".js", ".ts", ".css", ".scss", ".json", ".md", ".html"].map((extension) => `\0${extension}`);
const FEWEST_FOLDERS_TO_MERGE = 3;

/** The lines of an ignore file that are rules. */
export const ignoreRulesIn = (text: string): string[] =>
  text
    .split(/\r?\n/)
    .map((line) => line.replace(/(?<![\\\s])\s+$/, ""))
    .filter((line) => /^[^#]/.test(line) && /[^\s!/]/.test(line));

/** Tests files against the rules of an ignore file in `folder`, as git would. */
export function ignoreMatcherOf(folder: string, rules: readonly string[]): Matcher {
  const ignored = ignore({ ignorecase: false, allowRelativePaths: true }).add(rules);
  return (file) => isBelow(folder, file) && ignored.ignores(below(folder, file));
}

/**
 * What the config will exclude. Other tools' rules keep their spelling where a glob can say the same, but it is their
 * own reading that settles each file of the project.
 */
export class Exclusions {
  /** The files that some built-in could take. */
  readonly claimable: readonly string[];
  private readonly entries: Entry[] = [];
  private readonly exceptions: Entry[] = [];
  private readonly reasons = new Map<string, string>();
  private readonly survey: Survey;
  private knownRemaining: readonly string[] | undefined;

  constructor(survey: Survey) {
    this.survey = survey;
    this.claimable = [...survey.claimed.keys()];
  }

  has(file: string): boolean {
    return this.reasons.has(file);
  }

  /** The claimable files that nothing excludes so far. */
  get remaining(): readonly string[] {
    return (this.knownRemaining ??= this.claimable.filter((file) => !this.has(file)));
  }

  /** Takes globs that come near to `matches`; those that start with `!` make exceptions. */
  add(reason: string, globs: readonly string[], matches: Matcher = matcherOf(globs)): void {
    for (const glob of globs) {
      if (glob.startsWith("!")) this.exceptions.push({ reason, glob: glob.slice(1) });
      else if (!/(?:^|\/)(?:node_modules|\.git)(?:\/|$)/.test(glob)) this.entries.push({ reason, glob });
    }
    this.addFiles(
      reason,
      this.survey.files.filter((file) => matches(file)),
    );
  }

  addFiles(reason: string, files: readonly string[]): void {
    for (const file of files) if (!this.has(file)) this.reasons.set(file, reason);
    if (files.length > 0) this.knownRemaining = undefined;
  }

  addIgnoreRules(reason: string, folder: string, rules: readonly string[], matches?: Matcher): void {
    const globs = rules.map((rule) =>
      rule.startsWith("!") ? `!${globOfIgnoreRule(folder, rule.slice(1))}` : globOfIgnoreRule(folder, rule),
    );
    this.add(reason, globs, matches ?? ignoreMatcherOf(folder, rules));
  }

  /** Excludes whole folders. Many of one name share a glob, unless the project has a folder of its own by that name. */
  addFolders(reason: string, folders: readonly string[]): void {
    if (folders.length === 0) return;
    const all = new Set(folders);
    const isInside = (file: string): boolean => foldersAbove(file).some((folder) => all.has(folder));
    const globs = [...groupBy(folders, nameOf)].flatMap(([name, namesakes]) => {
      const hasOwn = (): boolean => this.remaining.some((file) => `/${file}`.includes(`/${name}/`) && !isInside(file));
      const merges = namesakes.length >= FEWEST_FOLDERS_TO_MERGE && !hasOwn();
      return merges ? `**/${globOfPath(name)}/**` : namesakes.map((folder) => `${globOfPath(folder)}/**`);
    });
    this.add(reason, globs, isInside);
  }

  /** The config's `excludes`, with nothing in it twice. */
  settle(): ReasonedGlobs[] {
    const entries = withoutRepeats(this.entries);
    const isListed = matcherOf(entries.map(({ glob }) => glob));
    const unlisted = this.claimable.filter((file) => this.has(file) && !isListed(file));
    for (const [reason, files] of groupBy(unlisted, (file) => this.reasons.get(file))) {
      for (const glob of cover(files, this.remaining)) entries.push({ reason, glob });
    }
    const all = [...withoutRepeats(entries), ...this.exceptionsFor(this.remaining.filter(isListed))];
    return [...groupBy(all, ({ reason }) => reason)].map(([reason, group]) => ({
      reason,
      globs: group.map(({ glob }) => glob),
    }));
  }

  /** In a config an exception wins wherever it stands, so a tool's own is kept only if it frees nothing else. */
  private exceptionsFor(caught: readonly string[]): Entry[] {
    if (caught.length === 0) return [];
    const excluded = [
      ...this.claimable.filter((file) => this.has(file)),
      ...[...this.survey.foreignFolders.keys()].flatMap((folder) => STAND_INS.map((name) => `${folder}/${name}`)),
    ];
    const kept: Entry[] = [];
    let left = caught;
    for (const { reason, glob } of this.exceptions) {
      const matches = matcherOf([glob]);
      if (!left.some(matches) || excluded.some(matches)) continue;
      kept.push({ reason, glob: `!${glob}` });
      left = left.filter((file) => !matches(file));
    }
    const reason = this.exceptions[0]?.reason ?? "Exceptions to the above";
    return [...kept, ...cover(left, excluded).map((glob) => ({ reason, glob: `!${glob}` }))];
  }
}

/** Leaves out each glob that another includes. Of two that say the same, the first stays. */
function withoutRepeats(entries: readonly Entry[]): Entry[] {
  let kept: (Entry & { readonly matches: Matcher })[] = [];
  for (const entry of entries) {
    if (kept.some(({ matches }) => includesGlob(matches, entry.glob))) continue;
    const matches = matcherOf([entry.glob]);
    // The path of one file includes no other glob.
    if (/[*?[{]|(?:^|\/)[^./]+$/.test(entry.glob)) kept = kept.filter(({ glob }) => !includesGlob(matches, glob));
    kept.push({ ...entry, matches });
  }
  return kept;
}
