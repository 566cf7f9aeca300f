import plugins from "virtual:plugins";
import { Dispatcher, formatText, LAYOUT_SPECS, type Outcome, type PluginSettings } from "@dotfmt/core";

export interface Request {
  /** The names of the plugins that take the text, in order. The settings are the last one's. */
  readonly chain: readonly string[];
  readonly file: string;
  readonly settings: Readonly<Record<string, unknown>>;
  readonly source: string;
}

export function format({ chain, file, settings, source }: Request): Promise<Outcome> {
  const entries = Object.entries(settings);
  const layout = Object.fromEntries(entries.filter(([key]) => key in LAYOUT_SPECS));
  const options = Object.fromEntries(entries.filter(([key]) => !(key in LAYOUT_SPECS)));
  // The other languages take only regions, as HEEx does in Elixir. Alignment is for those who ask for it.
  const others = plugins.filter(({ name }) => !chain.includes(name) && name !== "align");
  const chained = chain.flatMap((name) => plugins.filter((plugin) => plugin.name === name));
  const extensions = [file.slice(file.lastIndexOf("."))];
  const all: Record<string, PluginSettings> = {};
  for (const { name } of others) all[name] = { isOwn: true, extensions: [] };
  for (const { name } of chained)
    all[name] = { isOwn: true, extensions, layout, options: name === chain.at(-1) ? options : {} };
  return formatText(source, { dispatcher: new Dispatcher([...chained, ...others], all), file });
}
