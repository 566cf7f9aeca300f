import type { Config } from "./config-tree.ts";

/** About a run as a whole. */
export interface RunWarning {
  /** The config that it is about, if it is about one. */
  readonly path?: string;
  readonly message: string;
}

const MIX_IS_IDLE = 'the plugin "mix" runs only where the "plugins" of a .formatter beside a .formatter.exs list it';

/** What the user should know about the configs of a run. A warning that several of them share is given once. */
export function describeConfigWarnings(configs: readonly Config[]): RunWarning[] {
  const described = new Map<string, RunWarning>();
  for (const { path, inputs, layers, book, setup } of new Set(configs)) {
    // A root that only lists subdirectories or only exports has no need of plugins.
    if (book.plugins.length === 0 && inputs?.length !== 0 && !book.usual.layers.at(-1)?.file.data.export)
      described.set(path, { path, message: 'it lists no "plugins", so it formats nothing' });
    const listsMix = setup.plugins.some((source) => "builtin" in source && source.builtin === "mix");
    if (listsMix && !layers.some(({ file }) => file.mix)) described.set(path, { path, message: MIX_IS_IDLE });
    for (const { file } of layers) {
      for (const message of file.warnings ?? [])
        if (!described.has(message)) described.set(message, { path: file.path, message });
    }
  }
  return [...described.values()];
}

/** Warns of the configs that were `searched` with `inputs` of their own, but that are not among the `finders` of a file. */
export function describeIdleInputs(searched: readonly Config[], finders: readonly Config[]): RunWarning[] {
  const busy = new Set(finders.map(({ book }) => book));
  return searched.flatMap(({ book, inputs, layers }) => {
    const own = layers.filter(({ keys }) => keys.length === 0).map(({ file }) => file);
    const path = own.findLast(({ data }) => data.inputs)?.path;
    // An empty list is how a config says that it is only there for others.
    const isForOthers = inputs?.length === 0 && own.some(({ data }) => data.subdirectories ?? data.export);
    return path === undefined || busy.has(book) || isForOthers ? [] : { path, message: "its inputs match no file" };
  });
}
