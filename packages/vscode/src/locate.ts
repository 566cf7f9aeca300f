// Finds a file's config and its dotfmt. Nothing here runs a program.
import { existsSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join, resolve } from "node:path";

export interface Program {
  /** What the user would call the program. */
  readonly path: string;
  readonly command: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
}

export const MIX_CONFIG = ".formatter.exs";
const CONFIGS = [".formatter", ".formatter.json", ".formatter.js", ".formatter.mjs", ".formatter.cjs", MIX_CONFIG];
const NPM_SCRIPT = "node_modules/dotfmt/dist/fmt.js";
const VIRTUAL_ENVIRONMENTS = [".venv", "venv", "env"];
const IS_WINDOWS = process.platform === "win32";

const executable = (name: string): string => (IS_WINDOWS ? `${name}.exe` : name);
const commandIn = (environment: string): string =>
  join(environment, IS_WINDOWS ? "Scripts" : "bin", executable("dotfmt"));

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function upwardFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upwardFrom(dirname(folder))];
}

/** The folders above a file, nearest first, up to the workspace folder or the root of the repository that holds that. */
export function projectFolders(file: string, workspaceFolder: string): string[] {
  const above = upwardFrom(workspaceFolder);
  const top = above.find((folder) => existsSync(join(folder, ".git"))) ?? workspaceFolder;
  return upwardFrom(dirname(file)).filter((folder) => folder.length >= top.length);
}

function holdsConfig(packageFile: string): boolean {
  try {
    return "formatter" in JSON.parse(readFileSync(packageFile, "utf8").trimStart());
  } catch {
    return false;
  }
}

/** Only tells whether a server is worth starting. The server decides which config holds. */
export function findConfig(folders: readonly string[]): string | undefined {
  const files = folders.flatMap((folder) => CONFIGS.map((name) => join(folder, name)));
  return files.find(isFile) ?? folders.map((folder) => join(folder, "package.json")).find(holdsConfig);
}

/** A relative entry would name a different folder in each project. */
const pathFolders = (env: NodeJS.ProcessEnv): string[] => (env.PATH ?? "").split(delimiter).filter(isAbsolute);

function programAt(path: string, env: NodeJS.ProcessEnv): Program {
  if (!/\.[cm]?js$/.test(path)) return { path, command: [path] };
  const node = pathFolders(env)
    .map((folder) => join(folder, executable("node")))
    .find(isFile);
  // An editor that was started from the desktop often lacks the shell's PATH, but it has a Node of its own.
  return node
    ? { path, command: [node, path] }
    : { path, command: [process.execPath, path], env: { ELECTRON_RUN_AS_NODE: "1" } };
}

function candidatesOutside(setting: string, workspaceFolder: string, env: NodeJS.ProcessEnv): string[] {
  if (setting)
    return [
      resolve(
        workspaceFolder,
        setting.replace(/^~(?=[\\/])/, () => homedir()),
      ),
    ];
  // On Windows npm's command is a batch file, which needs a shell. The package lies beside it.
  const names = IS_WINDOWS ? ["dotfmt.exe", NPM_SCRIPT] : ["dotfmt"];
  const onPath = pathFolders(env).flatMap((folder) => names.map((name) => join(folder, name)));
  return env.VIRTUAL_ENV ? [commandIn(env.VIRTUAL_ENV), ...onPath] : onPath;
}

/** The project's own dotfmt that is nearest to a file; else the one that the setting names or, with none, the PATH's. */
export function findProgram(
  file: string,
  workspaceFolder: string,
  setting: string,
  env: NodeJS.ProcessEnv,
): Program | undefined {
  const own = projectFolders(file, workspaceFolder).flatMap((folder) => [
    join(folder, NPM_SCRIPT),
    ...VIRTUAL_ENVIRONMENTS.map((name) => commandIn(join(folder, name))),
  ]);
  const path = [...own, ...candidatesOutside(setting, workspaceFolder, env)].find(isFile);
  return path === undefined ? undefined : programAt(path, env);
}
