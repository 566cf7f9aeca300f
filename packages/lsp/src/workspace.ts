import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { type Diagnostic, fileDiagnostic } from "@dotfmt/core";
import { contains, formatContent, pathFrom, type ProjectOptions, type RunOptions, UserError } from "@dotfmt/host";
import { LiveConfigs } from "@dotfmt/host/live";

export interface Formatted {
  /** Absent where the text failed. */
  readonly output?: string;
  readonly diagnostics: readonly Diagnostic[];
}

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
  private readonly cwd: string;
  private readonly options: RunOptions;

  constructor(project: ProjectOptions, options: RunOptions) {
    this.configs = new LiveConfigs(project);
    this.cwd = project.cwd;
    this.options = { ...options, workers: this.configs.workers };
  }

  async format(uri: string, text: string): Promise<Formatted> {
    const path = pathOf(uri);
    if (path === undefined) return { output: text, diagnostics: [] };
    const folder = this.folderOf(path);
    try {
      const { status, output, diagnostics } = await formatContent(
        await this.configs.select(folder, path),
        text,
        this.options,
      );
      if (status === "failed") return { diagnostics };
      return { output: output ?? text, diagnostics: status === "skipped" ? [] : diagnostics };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { diagnostics: [fileDiagnostic("error", describeConfigError(error, folder))] };
    }
  }

  private folderOf(path: string): string {
    const folders = [...this.folders].flatMap((uri) => pathOf(uri.replace(/\/$/, "")) ?? []);
    const deepestFirst = folders.sort((a, b) => b.length - a.length);
    return [...deepestFirst, this.cwd].find((folder) => contains(folder, path)) ?? dirname(path);
  }
}
