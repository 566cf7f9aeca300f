import { LAYOUT_SPECS } from "@dotfmt/core";
import type { Draft } from "./draft.ts";

const LINE_LENGTH = 100;
const SCHEMA = "./node_modules/dotfmt/dist/schema.json";

/** Text from the project's files must not end its comment. */
const comment = (text: string, indent: string): string =>
  `${indent}// ${text.replaceAll(/[\p{Cc}\u2028\u2029]/gu, " ")}`;

function renderValue(value: unknown, indent: string, room: number): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const items = Object.entries(value).map(([key, item]) => {
    const label = Array.isArray(value) ? "" : `${JSON.stringify(key)}: `;
    return label + renderValue(item, inner, LINE_LENGTH - inner.length - label.length - 1);
  });
  const flat = Array.isArray(value) ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  if (flat.length <= room && !flat.includes("\n")) return flat;
  return `${flat[0]}\n${items.map((item) => inner + item).join(",\n")}\n${indent}${flat.at(-1)}`;
}

/** Moves a layout key that every plugin of several has alike to the top of the config. */
function hoistLayout({ plugins, options }: Draft): { layout: Record<string, unknown>; rest: Draft["options"] } {
  const names = [...plugins];
  const isShared = ([key, value]: [string, unknown]): boolean =>
    key in LAYOUT_SPECS && names.length > 1 && names.every((name) => options[name]?.[key] === value);
  const layout = Object.fromEntries(Object.entries(options[names[0]] ?? {}).filter(isShared));
  const own = Object.entries(options)
    .map(([name, settings]) => [name, Object.entries(settings).filter(([key]) => !(key in layout))] as const)
    .filter(([, entries]) => entries.length > 0);
  return { layout, rest: Object.fromEntries(own.map(([name, entries]) => [name, Object.fromEntries(entries)])) };
}

function headerOf({ kinds, sources, leftovers, survey }: Draft): string[] {
  return [
    `dotfmt's config${kinds.length > 0 ? ` for ${kinds.join(" and ")}` : ""}. "fmt --explain FILE" shows what applies to a file.`,
    ...(survey.has(".formatter.exs") ? ["All that .formatter.exs says applies too."] : []),
    ...(sources.length > 0 ? [`Settings carried over from ${sources.join(", ")}.`] : []),
    ...leftovers.map((leftover) => `Not carried over: ${leftover}.`),
  ];
}

/** The text of a `.formatter`. */
export function render(draft: Draft): string {
  const { survey, inputs, suggested } = draft;
  const { layout, rest } = hoistLayout(draft);
  const hasInputs = inputs.length > 0 || survey.has(".formatter.exs");
  const ownNote = hasInputs
    ? "Only these plugins run."
    : 'Every file that these claim is formatted; "inputs" narrows that.';
  const pluginNotes = [survey.has(".formatter.exs") ? "These run beside those of .formatter.exs." : ownNote];
  if (suggested.length > 0) {
    const names = suggested.map((name) => `"${name}"`).join(", ");
    pluginNotes.push(
      `There are files for ${names} too. Add those here${hasInputs ? ' and to "inputs"' : ""} to format them.`,
    );
  }
  const entries: [string, unknown, string[]][] = [
    ["$schema", survey.has(SCHEMA) ? SCHEMA : [], []],
    ["plugins", [...draft.plugins], pluginNotes],
    ["inputs", inputs, []],
    [
      "subdirectories",
      draft.subdirectories,
      ["A package that gets a config of its own is formatted by that one alone."],
    ],
    ["excludes", [...draft.excludes], ["Left alone, as is all that git ignores."]],
    ...Object.entries(layout).map(([key, value]): [string, unknown, string[]] => [key, value, []]),
    ["options", rest, []],
  ];
  const body = entries
    .filter(([key, value]) => key === "plugins" || typeof value !== "object" || Object.keys(value ?? {}).length > 0)
    .map(([key, value, notes]) => {
      const line = `  "${key}": ${renderValue(value, "  ", LINE_LENGTH - key.length - 7)}`;
      return [...notes.map((note) => comment(note, "  ")), line].join("\n");
    });
  return `${headerOf(draft)
    .map((line) => comment(line, ""))
    .join("\n")}\n{\n${body.join(",\n")}\n}\n`;
}
