import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { readOrEmpty } from "./read-or-empty.ts";

const KEY = /excludesfile/i;
const SECTION = /^\s*\[([^\]]*)\]\s*$/;
/** A path without escapes, comments, or a start such as `~user` that only git can expand. */
const PLAIN_SETTING = /^\s*(\w+)\s*=\s*("?)((?:~\/|[\w./])[^"\\#;]*?)\2\s*$/;
const DEEPEST_INCLUDE = 10;

/** The plain reading cannot tell, so git has to. */
const DOUBT = Symbol("doubt");

const expand = (path: string): string => (path.startsWith("~/") ? homedir() + path.slice(1) : path);

/** Reads the usual ways to write the setting. An include may have a condition, so one that holds it is a doubt. */
function readSetting(config: string, depth: number): string | undefined | typeof DOUBT {
  let found: string | undefined;
  let section = "";
  for (const line of readOrEmpty(config).split("\n")) {
    if (/^\s*(?:[#;]|$)/.test(line)) continue;
    const isHeader = line.trimStart().startsWith("[");
    if (isHeader) section = SECTION.exec(line)?.[1].toLowerCase() ?? "";
    const isInclude = isHeader ? section === "" && /include/i.test(line) : section.startsWith("include");
    if (!isInclude && !KEY.test(line)) continue;
    const [, key, , path] = PLAIN_SETTING.exec(line) ?? [];
    if (path === undefined || depth > DEEPEST_INCLUDE) return DOUBT;
    if (isInclude) {
      if (readSetting(resolve(dirname(config), expand(path)), depth + 1) !== undefined) return DOUBT;
    } else if (section === "core" && key.toLowerCase() === "excludesfile") found = expand(path);
    else return DOUBT;
  }
  return found;
}

/** Undefined also where git is not installed. */
function askGit(top: string): string | undefined {
  // Loading this module would cost every run some milliseconds.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  // In a hook, these name the hook's repository, which need not be this one.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined };
  const args = ["config", "--null", "--path", "--get", "core.excludesFile"];
  const { status, stdout } = spawnSync("git", args, { cwd: top, env, encoding: "utf8" });
  return status === 0 ? stdout.slice(0, -1) : undefined;
}

function isSetIn(env: NodeJS.ProcessEnv): boolean {
  const keys = Array.from({ length: Number(env.GIT_CONFIG_COUNT) || 0 }, (_, index) => env[`GIT_CONFIG_KEY_${index}`]);
  return /excludesfile|include/i.test([...keys, env.GIT_CONFIG_PARAMETERS].join(" "));
}

/** The path in `core.excludesFile`, or its default. Starting git would add a quarter to a short run, so it is the last resort. */
function findExcludesFile(top: string, localConfigs: readonly string[]): string {
  const { env } = process;
  const userFolder = join(env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git");
  const system = /^(?:1|true|yes|on)$/i.test(env.GIT_CONFIG_NOSYSTEM ?? "")
    ? []
    : (env.GIT_CONFIG_SYSTEM ?? "/etc/gitconfig");
  const user = env.GIT_CONFIG_GLOBAL ?? [join(userFolder, "config"), join(homedir(), ".gitconfig")];
  const settings = [system, user, localConfigs].flat().map((config) => readSetting(config, 0));
  const strongest = isSetIn(env) ? DOUBT : settings.findLast((setting) => setting !== undefined);
  return resolve(top, (strongest === DOUBT ? askGit(top) : strongest) ?? join(userFolder, "ignore"));
}

/** In a submodule or a linked worktree, `.git` is a file that points to the real folder. */
function gitFolderOf(top: string): string {
  const pointer = /^gitdir: (.+)/.exec(readOrEmpty(join(top, ".git")));
  return resolve(top, pointer?.[1] ?? ".git");
}

/** The files whose rules hold in all of the work tree at `top`, the stronger first. They need not exist. */
export function findExcludeFiles(top: string): string[] {
  const own = gitFolderOf(top);
  const common = resolve(own, readOrEmpty(join(own, "commondir")).trimEnd());
  const configs = [join(common, "config"), join(own, "config.worktree")];
  return [join(common, "info", "exclude"), findExcludesFile(top, configs)];
}
