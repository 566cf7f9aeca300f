import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import type { Corpora } from "./corpora.ts";
import type { Figure, Runner } from "./race.ts";
import { type Files, findPrograms, FMT, multiply, readFiles, type Workbench } from "./workbench.ts";

export interface Setting {
  readonly bench: Workbench;
  readonly corpora: Corpora;
  readonly rounds: number;
  /** Each peer that a suite asked for, with its version, or undefined where it was not found. */
  readonly peers: Map<string, string | undefined>;
}

export type Suite = (setting: Setting) => Figure[] | Promise<Figure[]>;

/** A formatter, as a command that formats the given files of the working folder in place. */
export interface Tool {
  readonly name: string;
  readonly config: Readonly<Record<string, string>>;
  command(paths: readonly string[]): readonly string[];
}

export const fmt = (...flags: string[]): string[] => [process.execPath, FMT, ...flags];

export function ourTool(plugins: readonly string[], more: object = {}): Tool {
  return {
    name: "dotfmt",
    config: { ".formatter": JSON.stringify({ plugins, ...more }) },
    command: () => fmt("--force"),
  };
}

/** A peer on PATH, as a list of one; else none. */
export function peer(
  { bench, peers }: Setting,
  name: string,
  args: (paths: readonly string[]) => readonly string[],
  config: Tool["config"] = {},
): Tool[] {
  const program = findPrograms(name).at(0);
  const banner = program && bench.run([program, "--version"], bench.lay([]));
  peers.set(
    name,
    banner
      ? (/\d+\.\d+\.\d+(?![\d.\]])/.exec(banner.stdout.replace(/^Erlang.*/, "") + banner.stderr)?.[0] ??
          "(version unknown)")
      : undefined,
  );
  return program ? [{ name, config, command: (paths) => [program, ...args(paths)] }] : [];
}

/** The plugin is looked for beside each prettier on PATH, since npm puts this repository's own first. */
export function prettierWith(setting: Setting, name: string, parser: string): Tool[] {
  for (const program of findPrograms("prettier")) {
    try {
      const plugin = createRequire(realpathSync(program)).resolve(name);
      const flags = ["--write", "--log-level=silent", `--plugin=${plugin}`, `--parser=${parser}`];
      return peer(setting, "prettier", () => [...flags, "**/*"]);
    } catch {
      continue;
    }
  }
  setting.peers.set(`prettier with ${name}`, undefined);
  return [];
}

export function runnerOn({ bench }: Setting, tool: Tool, files: Files): Runner {
  const cwd = bench.lay([...files, ...Object.entries(tool.config)]);
  return { name: tool.name, command: tool.command([...files.keys()]), cwd, mayFail: tool.name !== "dotfmt" };
}

/** The files as the tool itself formats them. */
function formattedBy(setting: Setting, tool: Tool, files: Files): Files {
  const { command, cwd } = runnerOn(setting, tool, files);
  setting.bench.run(command, cwd);
  return new Map([...readFiles(cwd, /./)].filter(([path]) => files.has(path)));
}

/** Each tool gets copies that it has formatted already. */
export function runnerOnFormatted(
  setting: Setting,
  tool: Tool,
  files: Files,
  copies: number,
  comment: (text: string) => string,
): Runner {
  const runner = runnerOn(setting, tool, multiply(formattedBy(setting, tool, files), copies, comment));
  // The added first line may itself need formatting. For a slow peer that is lost in its time.
  if (tool.name === "dotfmt") setting.bench.run(runner.command, runner.cwd);
  return runner;
}
