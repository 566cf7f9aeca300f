import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import type { Config } from "../config/config-tree.ts";
import { SEARCH_PLACES } from "../config/find-config.ts";
import { upwardFrom } from "../files/paths.ts";
import { stampOfPath } from "../files/read-source.ts";
import { classify, realPathOf, type SelectedFile } from "../search/select-files.ts";
import { forgetEditedModules } from "../plugins/reload.ts";
import { Project, type ProjectOptions } from "../config/project.ts";
import { WorkerStore } from "../run/workers/worker-store.ts";

// A detected config rests on too many files to watch, so it is only trusted for a while.
const DETECTION_LIFE_MS = 10_000;

interface Placement {
  readonly config: Config;
  readonly stamps: string;
  readonly expiresAt: number;
}

const RULE_FILES = [...SEARCH_PLACES, ".editorconfig"];

/** The state of every file that could hold rules for `folder`, and of the files that `config` was read from. */
function stampsFor(folder: string, config: Config): string {
  const candidates = [...upwardFrom(folder)].flatMap((above) => RULE_FILES.map((name) => join(above, name)));
  return [...candidates, ...config.layers.map((layer) => layer.file.path)].map(stampOfPath).join();
}

/** For a process that outlives edits to configs and plugins: what it hands out is what a fresh run would read. */
export class LiveConfigs {
  readonly workers: WorkerStore = new WorkerStore(availableParallelism());
  private readonly placements = new Map<string, Placement>();
  private readonly options: Omit<ProjectOptions, "cwd">;
  private codeVersion = 0;

  constructor(options: Omit<ProjectOptions, "cwd">) {
    this.options = options;
  }

  /** Drops all that holds the code of an edited plugin. Returns a number that grows when there was any. */
  refreshCode(): number {
    const version = forgetEditedModules();
    if (version !== this.codeVersion) {
      this.placements.clear();
      this.workers.clear();
    }
    return (this.codeVersion = version);
  }

  openProject(cwd: string): Project {
    this.refreshCode();
    return new Project({ ...this.options, cwd: realPathOf(cwd) });
  }

  /** Places a file as `fmt FILE` would in the folder `cwd`. Its config is a new object whenever a rule may have changed. */
  async select(cwd: string, name: string): Promise<SelectedFile> {
    this.refreshCode();
    const path = realPathOf(name);
    const folder = dirname(path);
    const key = `${cwd}\0${folder}`;
    const known = this.placements.get(key);
    if (known && Date.now() < known.expiresAt && known.stamps === stampsFor(folder, known.config)) {
      return classify(path, known.config);
    }
    const config = await this.openProject(cwd).ownerOfFolder(folder);
    const expiresAt = config.isDetected ? Date.now() + DETECTION_LIFE_MS : Infinity;
    this.placements.set(key, { config, stamps: stampsFor(folder, config), expiresAt });
    return classify(path, config);
  }
}
