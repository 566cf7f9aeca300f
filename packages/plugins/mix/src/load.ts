import { threadId } from "node:worker_threads";
import { type Loaded, OPTIONS, type Place } from "./options.ts";
import { residentFor } from "./resident/resident.ts";
import { listenToOtherThreads } from "./resident/threads.ts";

export { ElixirError } from "./resident/elixir-process.ts";

/** Plugins that are known to sort, rename or restyle, or to change the text of strings. */
const REWRITERS = [
  "Styler",
  "Quokka",
  "Spark.Formatter",
  "Recode.FormatterPlugin",
  "TailwindFormatter",
  "DoctestFormatter",
  "ExamplesStyler",
];
/** With these keys, LiveView's formatter hands attributes and tags to modules that do the same. */
const REWRITING_KEYS = ["attribute_formatters", "tag_formatters"];

export interface Evaluated {
  /** The config's keyword list as JSON, in which an atom is `{ atom }`, a tuple `{ tuple }` and a map `{ map }`. */
  readonly keywords: unknown;
  readonly loaded: Loaded;
}

/**
 * Has the project's Elixir evaluate a `.formatter.exs` and load its plugins. One that is in `optional` is left out where
 * the project does not have it.
 */
export async function loadConfig(
  place: Place,
  optional: readonly string[],
  timeout: number = OPTIONS.timeout.default,
): Promise<Evaluated> {
  listenToOtherThreads();
  const { keywords, keys, plugins, stamp } = await residentFor(place.root).load(place.config, optional, timeout);
  const rewrites = (name: string): boolean =>
    REWRITERS.includes(name) ||
    (name === "Phoenix.LiveView.HTMLFormatter" && REWRITING_KEYS.some((key) => keys.includes(key)));
  const described = plugins.map(([name, extensions, sigils]) => ({
    name,
    // Mix compares only a name's last extension.
    extensions: extensions.filter((extension) => /^\.[^.]+$/.test(extension)),
    sigils,
    rewrites: rewrites(name),
  }));
  return { keywords, loaded: { ...place, thread: threadId, plugins: described, stamp } };
}
