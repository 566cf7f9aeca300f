import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf } from "@dotfmt/core";
import { offsetAt } from "@dotfmt/plugin";
import { ElixirError, type Evaluated, loadConfig } from "@dotfmt/plugin-mix/load";
import { upwardFrom } from "../../files/paths.ts";
import { type ConfigFile, errorIn, type MixRequest } from "../config-file.ts";
import type { UserConfig } from "../config-spec.ts";
import { UserError } from "../user-error.ts";
import { keywordsOf } from "./keywords.ts";
import type { Value } from "./language/values.ts";
import { finishMixConfig, placeErrors } from "./mix-config.ts";
import { BUILT_IN_PLUGINS, Translator } from "./translate.ts";

const ELIXIR_EXTENSIONS = [".ex", ".exs"];

const findProjectRoot = (directory: string): string =>
  [...upwardFrom(directory)].find((folder) => existsSync(join(folder, "mix.exs"))) ?? directory;

async function evaluate(path: string, source: string, { root, options }: MixRequest): Promise<Evaluated> {
  // A wrong value is reported once the options are checked.
  const timeout = typeof options.timeout === "number" && options.timeout > 0 ? options.timeout : undefined;
  try {
    const place = { root: root ?? findProjectRoot(dirname(path)), config: path };
    return await loadConfig(place, [...BUILT_IN_PLUGINS.keys()], timeout);
  } catch (error) {
    const message = `plugin "mix" failed: ${messageOf(error)}`;
    if (!(error instanceof ElixirError) || error.line === undefined) throw new UserError(message, { path });
    throw errorIn(path, source, offsetAt(source, { line: error.line, column: error.column ?? 1 }), message);
  }
}

/** As in Mix, a plugin that claims Elixir files takes them in place of the usual formatter. */
function yieldTo(claimed: readonly string[], config: UserConfig): UserConfig {
  const extensions = ELIXIR_EXTENSIONS.filter((extension) => !claimed.includes(extension));
  if (extensions.length === ELIXIR_EXTENSIONS.length) return config;
  return { ...config, options: { ...config.options, elixir: { ...config.options?.elixir, extensions } } };
}

/** Has the project's own Elixir evaluate a `.formatter.exs`, for the `mix` plugin. */
export async function runMixConfig(path: string, source: string, request: MixRequest): Promise<ConfigFile> {
  const { keywords: value, loaded } = await evaluate(path, source, request);
  const keywords = keywordsOf(value as Value, source);
  const running = loaded.plugins.map(({ name }) => name);
  return placeErrors(path, source, async () => {
    const own = yieldTo(
      loaded.plugins.flatMap(({ extensions }) => extensions),
      new Translator(keywords, dirname(path), running).config(),
    );
    // A subdirectory has no `.formatter` that would list the plugin and hold its options.
    const isHandedDown = request.root !== undefined;
    const file = await finishMixConfig(path, source, keywords, own, {
      plugins: isHandedDown ? ["mix"] : [],
      options: { mix: { endOfLine: "auto", ...(isHandedDown && request.options) } },
    });
    return { ...file, mix: { loaded, options: request.options } };
  });
}
