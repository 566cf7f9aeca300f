import { existsSync } from "node:fs";
import { join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { findExcludeFiles } from "./git-excludes.ts";
import { findGitRoot, folderOf, pathFrom } from "../files/paths.ts";
import { readOrEmpty } from "./read-or-empty.ts";

interface RuleFile {
  readonly path: string;
  /** Where its patterns start from. */
  readonly folder: string;
  readonly rules: Ignore;
}

const HAS_RULE = /^[^#\r\n]/m;

const noRules = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

function readRules(path: string, folder: string): RuleFile[] {
  const text = readOrEmpty(path);
  return HAS_RULE.test(text) ? [{ path, folder, rules: noRules().add(text) }] : [];
}

/** The first of `files` with a rule for the path, if that rule ignores it. */
function findIgnoring(files: readonly RuleFile[], path: string, isFolder: boolean): RuleFile | undefined {
  for (const file of files) {
    const { ignored, unignored } = file.rules.test(pathFrom(file.folder, path) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored ? file : undefined;
  }
  return undefined;
}

/** Where a stronger file takes a folder back, a weaker one's rule for it no longer covers what is inside. */
function reachingInto(folder: string, files: readonly RuleFile[]): readonly RuleFile[] {
  if (files.length < 2 || findIgnoring(files, folder, true)) return files;
  return files.map((file) => {
    const path = `${pathFrom(file.folder, folder)}/`;
    if (!file.rules.ignores(path)) return file;
    const exception = `!/${path.replaceAll(/[\\*?[]/g, "\\$&")}`;
    return { ...file, rules: noRules().add(file.rules).add(exception) };
  });
}

/** The `.gitignore` files of a project and git's own lists of excludes, each read once. */
export class GitIgnores {
  private readonly inForce = new Map<string, readonly RuleFile[]>();
  private readonly top: string;
  /** Whether any folder that was asked about had rules. */
  hasRules = false;

  /** Rules count from the git root down, or from `root` outside a repository. */
  constructor(root: string) {
    this.top = findGitRoot(root) ?? root;
    // A project inside an ignored folder, such as a vendored one, would otherwise have no files at all.
    if (root !== this.top && this.ignoredBy(folderOf(root), root, true)) {
      this.top = root;
      this.inForce.clear();
    }
  }

  /** The rule files that reach into a folder, strongest first. Its `entries`, where known, save two looks. */
  rulesIn(folder: string, entries?: readonly { readonly name: string }[]): readonly RuleFile[] {
    let rules = this.inForce.get(folder);
    if (!rules) {
      const has = (name: string): boolean =>
        entries?.some((entry) => entry.name === name) ?? existsSync(join(folder, name));
      const above = has(".git")
        ? findExcludeFiles(folder).flatMap((path) => readRules(path, folder))
        : this.rulesFromAbove(folder);
      rules = has(".gitignore") ? [...readRules(join(folder, ".gitignore"), folder), ...above] : above;
      this.inForce.set(folder, rules);
      this.hasRules ||= rules.length > 0;
    }
    return rules;
  }

  /** The file whose rule ignores `path`, if one does. `parent` is the folder that directly holds it. */
  ignoredBy(parent: string, path: string, isFolder: boolean): string | undefined {
    return findIgnoring(this.rulesIn(parent), path, isFolder)?.path;
  }

  private rulesFromAbove(folder: string): readonly RuleFile[] {
    const parent = folderOf(folder);
    return folder === this.top || parent === folder ? [] : reachingInto(folder, this.rulesIn(parent));
  }
}
