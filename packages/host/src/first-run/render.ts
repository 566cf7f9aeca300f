import { LAYOUT_SPECS } from "@dotfmt/core";
import type { Draft, DraftOverride, PluginOptions } from "./draft.ts";
import { listMatcherOf } from "./globs.ts";
import { Noted, renderComment, renderValue } from "./jsonc-text.ts";
import { type Table, withoutUndefined } from "./loose-values.ts";
import { groupBy } from "./project-paths.ts";

const SCHEMA = "./node_modules/dotfmt/dist/schema.json";

/** Moves each layout key that all of `plugins` set, and most of them alike, out of `options`. */
function hoistLayout(plugins: readonly string[], options: PluginOptions): Table {
  const layout: Table = {};
  for (const key of Object.keys(LAYOUT_SPECS)) {
    const [commonest] = [...groupBy(plugins, (name) => options[name]?.[key])].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    if (plugins.every((name) => options[name]?.[key] !== undefined) && commonest?.[1].length > 1)
      layout[key] = commonest[0];
  }
  const own = Object.entries(options)
    .map(
      ([name, settings]) => [name, Object.entries(settings).filter(([key, value]) => layout[key] !== value)] as const,
    )
    .filter(([, entries]) => entries.length > 0)
    .map(([name, entries]) => [name, Object.fromEntries(entries)]);
  const keepsOut = Object.values(options).some((settings) => "sigils" in settings);
  const notes = keepsOut ? ['With no "sigils", a plugin leaves alone the code that is embedded in other files.'] : [];
  return { ...layout, options: own.length > 0 ? new Noted(notes, Object.fromEntries(own)) : undefined };
}

function overrideOf(draft: Draft, { note, files, plugins, options }: DraftOverride): Noted {
  const reached = draft.excludes.remaining.filter(listMatcherOf(files)).map((file) => draft.pluginOf(file) ?? "");
  const all = new Set([...reached.filter((name) => draft.plugins.has(name)), ...Object.keys(options)]);
  return new Noted([`${note}.`], withoutUndefined({ files, plugins, ...hoistLayout([...all], options) }));
}

function headerOf({ kinds, sources, leftovers, notes, survey, unsupported }: Draft): string[] {
  const engines = new Set(unsupported.values());
  return [
    `dotfmt's config${kinds.length > 0 ? ` for ${kinds.join(" and ")}` : ""}. "fmt --explain FILE" shows what applies to a file.`,
    ...(survey.has(".formatter.exs") ? ["All that .formatter.exs says applies too."] : []),
    ...(sources.size > 0 ? [`Settings carried over from ${[...sources].join(", ")}.`] : []),
    ...[...leftovers].map((leftover) => `Not carried over: ${leftover}.`),
    ...(engines.size > 0 ? [`Left out, for want of a plugin: ${[...engines].join(", ")}.`] : []),
    ...notes,
    ...(survey.isPartial ? ["The project is very large, so its deepest folders were not looked at."] : []),
  ];
}

function pluginNotesOf({ survey, inputs, suggested }: Draft): string[] {
  const usual =
    inputs.size > 0 ? "Only these plugins run." : 'Every file that these claim is formatted; "inputs" narrows that.';
  const notes = [survey.has(".formatter.exs") ? "These run beside those of .formatter.exs." : usual];
  if (suggested.length === 0) return notes;
  const names = suggested.map((name) => `"${name}"`).join(", ");
  const hasInputs = inputs.size > 0 || survey.has(".formatter.exs");
  return [
    ...notes,
    `There are files for ${names} too. Add those here${hasInputs ? ' and to "inputs"' : ""} to format them.`,
  ];
}

const listOrNothing = (items: Iterable<unknown>, ...notes: string[]): Noted | undefined =>
  [...items].length > 0 ? new Noted(notes, [...items]) : undefined;

/** The text of a `.formatter`. */
export function render(draft: Draft): string {
  const { survey, webScope } = draft;
  const excludes = draft.excludes
    .settle()
    .flatMap(({ reason, globs }) => globs.map((glob, index) => new Noted(index === 0 ? [`${reason}.`] : [], glob)));
  const config = {
    $schema: survey.has(SCHEMA) ? SCHEMA : undefined,
    plugins: new Noted(pluginNotesOf(draft), [...draft.plugins]),
    inputs: listOrNothing(
      draft.inputs,
      ...(webScope ? [`Of scripts, styles and the like, those that ${webScope.tools} is run on.`] : []),
    ),
    subdirectories: listOrNothing(
      draft.subdirectories,
      "A package that gets a config of its own is formatted by that one alone.",
    ),
    excludes: listOrNothing(excludes, "Left alone, as is all that git ignores."),
    // A key at the top would reach the files of a `.formatter.exs` too.
    ...hoistLayout(survey.has(".formatter.exs") ? [] : [...draft.plugins], draft.options),
    overrides: listOrNothing(draft.overrides.map((override) => overrideOf(draft, override))),
  };
  const header = headerOf(draft).map((line) => renderComment(line, ""));
  return `${header.join("")}${renderValue(withoutUndefined(config))}\n`;
}
