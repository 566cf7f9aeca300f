import { readFileSync } from "node:fs";
import type { Config } from "../../config/config-tree.ts";
import type { EditorConfigs } from "../../config/editorconfig.ts";
import { digest } from "../../system/digest.ts";
import { folderOf } from "../../files/paths.ts";
import { moduleIdentity } from "../../plugins/identity.ts";
import { DEFAULT_TIMEOUT_SECONDS, TimeLimit } from "../time-limit.ts";
import { workerScript } from "../workers/worker-script.ts";

/** Hashes all that decides a file's output, other than the file: options, plugins' code and `.editorconfig`. */
export class CacheKeys {
  private readonly editorConfigs: EditorConfigs;
  private readonly byConfig = new Map<Config, Map<string, string>>();
  private readonly identities = new Map<string, string>();
  private readonly timeLimit: TimeLimit;

  constructor(editorConfigs: EditorConfigs, timeoutSeconds: number = DEFAULT_TIMEOUT_SECONDS) {
    this.editorConfigs = editorConfigs;
    this.timeLimit = new TimeLimit(timeoutSeconds);
  }

  /** Returns false where a plugin cannot be identified, so that its config's files go uncached. */
  async prepare(config: Config, migrate: boolean): Promise<boolean> {
    try {
      // Chunks are named by their content, and the worker's entry names them, so it stands for every built-in.
      const build = this.identify("", () => digest(readFileSync(workerScript())));
      const code = config.setup.plugins.map((source) =>
        "path" in source ? this.identify(source.path, moduleIdentity) : "",
      );
      const outside = config.dispatcher.members.map(async ({ plugin, options }) => [
        plugin.version,
        await plugin.fingerprint?.(options, config.directory),
      ]);
      const fingerprints = await this.timeLimit.apply(Promise.all(outside), () => "a fingerprint");
      const key = digest(JSON.stringify([build, code, fingerprints, config.setup, migrate]));
      this.byConfig.set(config, new Map([["", key]]));
      return true;
    } catch {
      return false;
    }
  }

  /** Undefined unless `config` was prepared. */
  keyFor(file: string, config: Config): string | undefined {
    const keys = this.byConfig.get(config);
    if (!keys) return undefined;
    const editorText = this.editorConfigs.textAbove(folderOf(file));
    if (!keys.has(editorText)) keys.set(editorText, digest(keys.get("") + editorText));
    return keys.get(editorText);
  }

  private identify(path: string, compute: (path: string) => string): string {
    const identity = this.identities.get(path) ?? compute(path);
    this.identities.set(path, identity);
    return identity;
  }
}
