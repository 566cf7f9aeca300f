import { formatWith, guardStops, outcomeWith } from "./format-with.ts";

/** Ways to run one template plugin. `given` holds its options, the layout keys, a `file` and more `plugins`. */
export function templateRunner(plugin, usualFile) {
  function prepare({ file = usualFile, plugins = [], lineLength, indentWidth, useTabs, ...options } = {}) {
    const extensions = [file.slice(file.lastIndexOf("."))];
    return {
      plugins: [plugin, ...plugins],
      file,
      settings: { [plugin.name]: { options, extensions, layout: { lineLength, indentWidth, useTabs } } },
    };
  }
  return {
    format(source, given) {
      const { plugins, file, settings } = prepare(given);
      return formatWith(plugins, file, source, settings);
    },
    outcome(source, given) {
      const { plugins, file, settings } = prepare(given);
      return outcomeWith(plugins, file, source, settings);
    },
    stops(source, damaged, given) {
      const { plugins, file, settings } = prepare(given);
      return guardStops(plugins, file, source, damaged, settings);
    },
  };
}

/** A text from its lines, with a final line break. */
export const lines = (...texts) => `${texts.join("\n")}\n`;
