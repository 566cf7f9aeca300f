import type { Plugin } from "@dotfmt/plugin";
import { builtinNamed } from "../../plugins/plugin-source.ts";
import { TEMPLATE_PLUGINS } from "../claims.ts";
import { isJson5 } from "../data-formats.ts";
import { defaultOf, type Draft } from "../draft.ts";
import type { EditorSettings } from "../editor-settings.ts";
import type { Table } from "../loose-values.ts";
import { countChangedLines, type Sample, takeSample, tryOut } from "./trial.ts";

/** The answers to one question of style. */
type Choice = readonly Table[];

/** What an answer has to save, in lines and as a share of those that would change, to replace the one that stands. */
export interface Bar {
  readonly lines: number;
  readonly share: number;
  /** How many templates have to gain by keeping their own indentation. */
  readonly files: number;
}

export const OVER_OUR_DEFAULT: Bar = { lines: 1, share: 0.02, files: 2 };
export const OVER_A_TOOLS_DEFAULT: Bar = { lines: 10, share: 0.2, files: 4 };
/** One `[*]` section often speaks for files that nobody had in mind. */
const OVER_EDITORCONFIG: Bar = { lines: 60, share: 0.25, files: 6 };
/** With no config, a file or two are what the user wants formatted, and no evidence of a style. */
const FEWEST_FILES_UNASKED = 3;
const MANY_LINES = 200;

const among = (key: string, ...values: unknown[]): Choice => values.map((value) => ({ [key]: value }));

const INDENTATION: Choice = [...[2, 4, 3].map((indentWidth) => ({ indentWidth, useTabs: false })), { useTabs: true }];
const TOP_LEVEL = among("indentTopLevelBlocks", true, false);
/** Tried together, since a narrow indentation can pass for a wide one that starts a level later. */
const NESTING: Choice = TOP_LEVEL.flatMap((topLevel) => INDENTATION.map((width) => ({ ...width, ...topLevel })));
const EACH_FILES_OWN = among("indentWidth", "auto");
const QUOTES = among("singleQuote", false, true);
/** These often meet on one line, so they are tried together, and before the indentation is known. */
const PUNCTUATION: Choice = [true, false].flatMap((semi) => QUOTES.map((quotes) => ({ semi, ...quotes })));
const ACTION_SPACING = among("bracketSpacing", true, false);
const BEFORE_INDENTATION = new Set<Choice | undefined>([PUNCTUATION, ACTION_SPACING]);
const JSON5_QUOTES = [QUOTES, among("quoteProps", "as-needed", "preserve")];
const WIDTH = among("lineLength", 80, 100, 120);
const GREAT_WIDTH = among("lineLength", 140, 160);

/** One indentation for all is the simpler rule, and longer lines nearly always save a few. */
const LEAST_SHARES = new Map([
  [EACH_FILES_OWN, 0.1],
  [WIDTH, 0.05],
  [GREAT_WIDTH, 0.3],
]);

/** Those that change the most lines come first, since they hide the effect of the others. */
function choicesFor(plugin: string, files: readonly string[]): Choice[] {
  if (plugin === "html") return [INDENTATION, EACH_FILES_OWN, WIDTH, GREAT_WIDTH];
  // The second question is for where something else has settled the indentation.
  const ofTemplates = [NESTING, TOP_LEVEL, EACH_FILES_OWN, WIDTH, GREAT_WIDTH];
  if (plugin === "gotemplate") return [ACTION_SPACING, ...ofTemplates];
  if (TEMPLATE_PLUGINS.includes(plugin)) return ofTemplates;
  switch (plugin) {
    case "javascript":
      return [
        PUNCTUATION,
        INDENTATION,
        EACH_FILES_OWN,
        WIDTH,
        GREAT_WIDTH,
        among("trailingComma", "all", "es5", "none"),
        among("bracketSpacing", true, false),
        among("arrowParens", "always", "avoid"),
        among("jsxSingleQuote", false, true),
      ];
    case "css":
      return [INDENTATION, EACH_FILES_OWN, QUOTES, WIDTH];
    case "json":
      return [INDENTATION, EACH_FILES_OWN, WIDTH, GREAT_WIDTH, ...(files.some(isJson5) ? JSON5_QUOTES : [])];
    case "graphql":
    case "vue":
    case "svelte":
      return [INDENTATION, EACH_FILES_OWN, WIDTH, GREAT_WIDTH];
    case "yaml":
      return [among("indentWidth", 2, 4), QUOTES, among("bracketSpacing", true, false), WIDTH, GREAT_WIDTH];
    case "toml":
      return [INDENTATION, WIDTH, among("trailingComma", "all", "none")];
    case "markdown":
      return [among("indentWidth", 2, 4)];
    case "erlang":
      return [WIDTH];
    default:
      return [];
  }
}

const isFromEditor = (choice: Choice, sample: readonly Sample[]): boolean =>
  sample.filter(({ editorLayout }) => Object.keys(choice[0]).some((key) => key in editorLayout)).length * 2 >
  sample.length;

/** Whether an answer would give every file of the sample what it has already. */
const isInForce = (answer: Table, plugin: string, settings: Table, sample: readonly Sample[]): boolean =>
  sample.every(({ editorLayout }) => {
    const inForce: Table = { ...editorLayout, ...settings };
    return Object.entries(answer).every(([key, value]) => value === (inForce[key] ?? defaultOf(plugin, key)));
  });

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

/** The question in hand, and what an answer to it has to achieve. */
interface Round {
  readonly choice: Choice;
  readonly bar: Bar;
  readonly isTemplate: boolean;
}

/** Takes the lines of each file that an answer would change, and those of the one that stands. */
function beats(counts: readonly number[], standing: readonly number[], { choice, bar, isTemplate }: Round): boolean {
  const cost = sum(standing);
  const saved = cost - sum(counts);
  if (saved >= Math.max(bar.lines, cost * Math.max(bar.share, LEAST_SHARES.get(choice) ?? 0))) return true;
  // Templates change so many lines for other reasons that a second indentation shows better in a count of files.
  const helped = counts.filter((count, index) => count < standing[index]).length;
  return isTemplate && choice === EACH_FILES_OWN && saved > 0 && helped >= Math.max(bar.files, counts.length / 5);
}

const countChanges = (sample: readonly Sample[], outputs: readonly string[], choice?: Choice): number[] =>
  sample.map(({ text }, index) => countChangedLines(text, outputs[index], BEFORE_INDENTATION.has(choice)));

/** Settles one question at a time. Returns only the settings that differ from those in force, and what they give. */
async function search(
  plugin: Plugin,
  given: Table,
  choices: readonly Choice[],
  sample: readonly Sample[],
  usualBar: Bar,
): Promise<{ settings: Table; outputs: string[] }> {
  const isTemplate = TEMPLATE_PLUGINS.includes(plugin.name);
  let best = { settings: {}, outputs: await tryOut(plugin, given, sample) };
  for (const choice of choices) {
    const round = { choice, isTemplate, bar: isFromEditor(choice, sample) ? OVER_EDITORCONFIG : usualBar };
    const [settled, standing] = [best.settings, countChanges(sample, best.outputs, choice)];
    let fewest = sum(standing);
    for (const answer of choice) {
      const news = Object.entries(answer).filter(
        ([key, value]) => !isInForce({ [key]: value }, plugin.name, given, sample),
      );
      if (news.length === 0 || fewest === 0) continue;
      const settings = { ...settled, ...Object.fromEntries(news) };
      const outputs = await tryOut(plugin, { ...given, ...settings }, sample);
      const counts = countChanges(sample, outputs, choice);
      if (sum(counts) < fewest && beats(counts, standing, round)) [best, fewest] = [{ settings, outputs }, sum(counts)];
    }
  }
  return best;
}

/**
 * Sets the options that change the fewest lines of a sample of `files`, and says so.
 * What the draft has set already stays, unless it is only a tool's default.
 */
export async function inferStyle(
  draft: Draft,
  name: string,
  files: readonly string[],
  editor: EditorSettings,
  bar: Bar,
): Promise<void> {
  const plugin = builtinNamed(name);
  const given = { ...draft.options[name] };
  const choices = choicesFor(name, files).filter(
    ([answer]) => bar === OVER_A_TOOLS_DEFAULT || !(Object.keys(answer)[0] in given),
  );
  const sample = choices.length === 0 ? [] : takeSample(draft, files, editor);
  if (!plugin || sample.length < (draft.isRequested ? 1 : FEWEST_FILES_UNASKED)) return;

  const { settings, outputs } = await search(plugin, given, choices, sample, bar);
  const entries = Object.entries(settings).filter(([key, value]) => draft.set(name, key, value));
  if (entries.length > 0) {
    const list = entries.map(([key, value]) => `${key} ${value}`).join(", ");
    const source = `${sample.length} ${sample.length === 1 ? "file" : "files"}`;
    const remark = isFromEditor([settings], sample) ? " The files do not follow .editorconfig." : "";
    draft.notes.push(`Inferred for ${name}, to change the fewest lines in a sample of ${source}: ${list}.${remark}`);
  }
  // A changed line is counted as it goes and as it comes.
  const lines = sum(sample.map(({ text }) => text.split("\n").length));
  if (
    TEMPLATE_PLUGINS.includes(name) &&
    given.mode === undefined &&
    sum(countChanges(sample, outputs)) > Math.max(lines, MANY_LINES)
  )
    draft.notes.push(
      `Most lines of the ${name} templates will change. Its option "mode": "tags" would tidy only the tags.`,
    );
}
