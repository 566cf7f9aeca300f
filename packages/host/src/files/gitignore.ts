import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { findGitRoot } from "../config/find-config.ts";
import { contains, folderOf, pathFrom } from "./paths.ts";

interface RuleFile {
  readonly folder: string;
  readonly rules: Ignore;
}

function readRules(folder: string): RuleFile[] {
  try {
    return [
      {
        folder,
        rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(
          readFileSync(join(folder, ".gitignore"), "utf8"),
        ),
      },
    ];
  } catch {
    return [];
  }
}

/** The `.gitignore` files of a project, each read once. */
export class GitIgnores {
  private readonly inForce = new Map<string, readonly RuleFile[]>();
  private readonly top: string;
  /** Whether any folder that was asked about had rules. */
  hasRules = false;

  /** Rules count from the git root down, or from `root` outside a repository. */
  constructor(root: string) {
    this.top = findGitRoot(root) ?? root;
    // A project inside an ignored folder, such as a vendored one, would otherwise have no files at all.
    if (root !== this.top && this.ignores(folderOf(root), root, true)) {
      this.top = root;
      this.inForce.clear();
    }
  }

  /** The rule files that reach into a folder, nearest first. `hasOwn` saves a look where the caller has listed it. */
  rulesIn(folder: string, hasOwn?: boolean): readonly RuleFile[] {
    let rules = this.inForce.get(folder);
    if (!rules) {
      const parent = folderOf(folder);
      const isTop =
        folder === this.top || parent === folder || (!contains(this.top, folder) && existsSync(join(folder, ".git")));
      const above = isTop ? [] : this.rulesIn(parent);
      rules = (hasOwn ?? existsSync(join(folder, ".gitignore"))) ? [...readRules(folder), ...above] : above;
      this.inForce.set(folder, rules);
      this.hasRules ||= rules.length > 0;
    }
    return rules;
  }

  /** Takes a path, and the folder that directly holds it. */
  ignores(parent: string, path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.rulesIn(parent)) {
      const { ignored, unignored } = rules.test(pathFrom(folder, path) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
