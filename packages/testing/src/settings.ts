import { existsSync, readFileSync } from "node:fs";
import { findMismatch, LAYOUT_SPECS, type PluginSettings, settingSpecsOf } from "@dotfmt/core";
import type { Plugin, ValueSpec } from "@dotfmt/plugin";
import type { Fixture, FixtureOptions } from "./fixtures.ts";

type Options = NonNullable<FixtureOptions["options"]>;

function toSettings(plugin: Plugin, given: Options[string]): PluginSettings {
  const among = (specs: object = {}): Record<string, unknown> =>
    Object.fromEntries(Object.entries(given).filter(([key]) => Object.hasOwn(specs, key)));
  return {
    options: among(plugin.options),
    layout: among(LAYOUT_SPECS),
    ownsLineLength: given.lineLength !== undefined,
    extensions: given.extensions as string[] | undefined,
    sigils: given.sigils as string[] | undefined,
  };
}

/** Each plugin's settings for one fixture, checked as a config's would be. */
export function settingsFor(
  { optionsPath }: Fixture,
  { plugins, options = {} }: FixtureOptions,
): Record<string, PluginSettings> {
  const own: Options = existsSync(optionsPath) ? JSON.parse(readFileSync(optionsPath, "utf8")) : {};
  const specs = plugins.map((plugin): [string, ValueSpec] => [
    plugin.name,
    { type: "object", properties: settingSpecsOf(plugin) },
  ]);
  for (const given of [options, own]) {
    const mismatch = findMismatch({ type: "object", properties: Object.fromEntries(specs) }, given, ["options"]);
    if (mismatch) throw new Error(mismatch.message);
  }
  return Object.fromEntries(
    plugins.map((plugin) => [plugin.name, toSettings(plugin, { ...options[plugin.name], ...own[plugin.name] })]),
  );
}
