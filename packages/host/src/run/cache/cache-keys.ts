import { readFileSync } from "node:fs";
import type { Config } from "../../config/config-tree.ts";
import type { EditorConfigs } from "../../config/editorconfig.ts";
import { digest } from "../../system/digest.ts";
import { remember } from "../../system/remember.ts";
import { folderOf } from "../../files/paths.ts";
import { moduleIdentity } from "../../plugins/identity.ts";
import type { SelectedFile } from "../../search/select-files.ts";
import { DEFAULT_TIMEOUT_SECONDS, TimeLimit } from "../time-limit.ts";
import { workerScript } from "../workers/worker-script.ts";

/** Undefined where a plugin cannot be identified, so that the file goes uncached. */
export type KeyOf = (file: SelectedFile) => string | undefined;

/** A key hashes all that decides a file's output, other than the file: options, plugins' code and `.editorconfig`. */
export async function prepareKeys(
  configs: readonly Config[],
  editorConfigs: EditorConfigs,
  { migrate = false, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS }: { migrate?: boolean; timeoutSeconds?: number },
): Promise<KeyOf> {
  const timeLimit = new TimeLimit(timeoutSeconds);
  const identities = new Map<string, string>();

  async function hashConfig({ setup, dispatcher, directory }: Config): Promise<string> {
    // Chunks are named by their content, and the worker's entry names them, so it stands for every built-in.
    const build = remember(identities, "", () => digest(readFileSync(workerScript())));
    const code = setup.plugins.map((source) =>
      "path" in source ? remember(identities, source.path, moduleIdentity) : "",
    );
    const outside = dispatcher.members.map(async ({ plugin, options }) => [
      plugin.version,
      await plugin.fingerprint?.(options, directory),
    ]);
    const fingerprints = await timeLimit.apply(Promise.all(outside), () => "a fingerprint");
    return digest(JSON.stringify([build, code, fingerprints, setup, migrate]));
  }

  const byConfig = new Map<Config, { readonly hash: string; readonly keys: Map<string, string> }>();
  for (const config of configs) {
    const hash = await hashConfig(config).catch(() => undefined);
    if (hash) byConfig.set(config, { hash, keys: new Map() });
  }
  return ({ path, config }) => {
    const own = byConfig.get(config);
    return own && remember(own.keys, editorConfigs.textAbove(folderOf(path)), (text) => digest(own.hash + text));
  };
}
