import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { type Diagnostic, fileDiagnostic } from "@dotfmt/core";
import {
  contains,
  formatContent,
  pathFrom,
  type ProjectOptions,
  type RunOptions,
  type SelectedFile,
  selectFiles,
  UserError,
} from "@dotfmt/host";
import { createStateReader, LiveConfigs } from "@dotfmt/host/live";
import type { Claim } from "./claim.ts";

export interface Formatted {
  /** Absent where the text failed. */
  readonly output?: string;
  readonly diagnostics: readonly Diagnostic[];
}

interface Known {
  readonly file: SelectedFile;
  readonly text: string;
  /** The state of its `.editorconfig` files and project files. */
  readonly nearby: string;
  readonly formatted: Formatted;
}

/** Outside plugins and programs may read files that we do not watch. */
const dependsOnRulesAlone = ({ config }: SelectedFile): boolean =>
  config.setup.plugins.every((source) => "builtin" in source) &&
  config.dispatcher.members.every(({ plugin }) => !plugin.fingerprint);

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

function describeConfigError({ message, place }: UserError, folder: string): string {
  if (!place) return message;
  const position = place.position ? `:${place.position.line}:${place.position.column}` : "";
  return `${pathFrom(folder, place.path)}${position}: ${message}`;
}

/** The editor's folders. A document is formatted as `fmt` would format it when run in the folder that holds it. */
export class Workspace {
  /** As URIs. */
  readonly folders: Set<string> = new Set();
  private readonly configs: LiveConfigs;
  /** By URI. A save mostly asks for what the last pause in typing has already worked out. */
  private readonly known = new Map<string, Known>();
  /** By URI, the config under which a search of the project last found the document. */
  private readonly foundUnder = new Map<string, SelectedFile["config"]>();
  private readonly cwd: string;
  private readonly options: RunOptions;
  private readonly onProjectFiles: (names: readonly string[]) => void;

  /** `onProjectFiles` is told the names of the project files that bear on each document. */
  constructor(project: ProjectOptions, options: RunOptions, onProjectFiles: (names: readonly string[]) => void) {
    this.onProjectFiles = onProjectFiles;
    this.configs = new LiveConfigs(project);
    this.cwd = project.cwd;
    this.options = { ...options, workers: this.configs.workers };
  }

  async format(uri: string, text: string): Promise<Formatted> {
    const path = pathOf(uri);
    if (path === undefined) return { output: text, diagnostics: [] };
    const folder = this.folderOf(path);
    try {
      const file = await this.configs.select(folder, path);
      const known = this.known.get(uri);
      this.onProjectFiles(file.config.dispatcher.projectFileNames());
      const nearby = createStateReader()(file);
      const isSameFile = known?.file.config === file.config && known.file.path === file.path;
      if (isSameFile && known.text === text && known.nearby === nearby) return known.formatted;
      const { status, output, diagnostics } = await formatContent(file, text, this.options);
      if (status === "failed") return { diagnostics };
      const formatted = { output: output ?? text, diagnostics: status === "skipped" ? [] : diagnostics };
      if (dependsOnRulesAlone(file)) this.known.set(uri, { file, text, nearby, formatted });
      return formatted;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { diagnostics: [fileDiagnostic("error", describeConfigError(error, folder))] };
    }
  }

  async claim(uri: string): Promise<Claim> {
    const path = pathOf(uri);
    if (path === undefined) return { kind: "unclaimed" };
    const folder = this.folderOf(path);
    try {
      const file = await this.configs.select(folder, path);
      if (file.config.isDetected) return { kind: "unconfigured" };
      if (file.skipped) return { kind: file.skipped };
      const members = file.config.dispatcher.chainForFile(file.path)?.members ?? [];
      const kind = (await this.isInput(uri, file)) ? "input" : "named";
      return { kind, plugins: members.map(({ plugin }) => plugin.name) };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { kind: "broken", message: describeConfigError(error, folder) };
    }
  }

  forget(uri: string): void {
    this.known.delete(uri);
    this.foundUnder.delete(uri);
  }

  private async isInput(uri: string, { path, config }: SelectedFile): Promise<boolean> {
    if (this.foundUnder.get(uri) === config) return true;
    const { files } = await selectFiles(this.configs.openProject(config.directory), []);
    const isFound = files.some((file) => file.path === path);
    if (isFound) this.foundUnder.set(uri, config);
    return isFound;
  }

  private folderOf(path: string): string {
    const folders = [...this.folders].flatMap((uri) => pathOf(uri.replace(/\/$/, "")) ?? []);
    const deepestFirst = folders.sort((a, b) => b.length - a.length);
    return [...deepestFirst, this.cwd].find((folder) => contains(folder, path)) ?? dirname(path);
  }
}
