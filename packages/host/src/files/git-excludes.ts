import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

const MAY_NAME_EXCLUDES = /excludesfile|\[\s*include/i;

/** Empty where the file cannot be read, as git has it. */
export function readOrEmpty(path: string): string {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}

/** In a submodule or a linked worktree, `.git` is a file that points to the real folder. */
function gitFolderOf(top: string): string {
  const pointer = /^gitdir: (.+)/.exec(readOrEmpty(join(top, ".git")));
  return resolve(top, pointer?.[1] ?? ".git");
}

/** Undefined where it is not set, or git is not installed. */
function askGitForExcludesFile(top: string): string | undefined {
  // Loading this module would cost every run some milliseconds.
  const { spawnSync } = createRequire(join(top, "any"))("node:child_process") as typeof import("node:child_process");
  // In a hook, these name the hook's repository, which need not be this one.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined };
  const args = ["config", "--null", "--path", "--get", "core.excludesFile"];
  const { status, stdout } = spawnSync("git", args, { cwd: top, env, encoding: "utf8" });
  return status === 0 ? stdout.slice(0, -1) : undefined;
}

let latest: { readonly question: string; readonly answer: string | undefined } | undefined;

/** Starting git takes time, so it is asked only where one of its configs may hold the setting. */
function findExcludesFile(top: string, localConfigs: readonly string[]): string {
  const { env } = process;
  const userFolder = join(env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git");
  const userConfigs = env.GIT_CONFIG_GLOBAL ?? [join(userFolder, "config"), join(homedir(), ".gitconfig")];
  const configs = [env.GIT_CONFIG_SYSTEM ?? "/etc/gitconfig", userConfigs, localConfigs].flat().map(readOrEmpty);
  const keys = Array.from({ length: Number(env.GIT_CONFIG_COUNT) || 0 }, (_, index) => env[`GIT_CONFIG_KEY_${index}`]);
  const settings = [...configs, ...keys, env.GIT_CONFIG_PARAMETERS].join("\n");
  const question = `${top}\n${settings}`;
  if (latest?.question !== question)
    latest = { question, answer: MAY_NAME_EXCLUDES.test(settings) ? askGitForExcludesFile(top) : undefined };
  return resolve(top, latest.answer ?? join(userFolder, "ignore"));
}

/** The files whose rules hold in all of the work tree at `top`, the stronger first. They need not exist. */
export function findExcludeFiles(top: string): string[] {
  const own = gitFolderOf(top);
  const common = resolve(own, readOrEmpty(join(own, "commondir")).trimEnd());
  const configs = [join(common, "config"), join(own, "config.worktree")];
  return [join(common, "info", "exclude"), findExcludesFile(top, configs)];
}
