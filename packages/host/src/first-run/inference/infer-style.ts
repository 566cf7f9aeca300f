import { builtinNamed } from "../../plugins/plugin-source.ts";
import { TEMPLATE_PLUGINS } from "../claims.ts";
import { defaultOf, type Draft } from "../draft.ts";
import type { EditorSettings } from "../editor-settings.ts";
import type { Table } from "../loose-values.ts";
import { type Sample, takeSample, tryOut } from "./trial.ts";

/** The answers to one question of style. */
type Choice = readonly Table[];

/** What an answer has to save, in lines and as a share of those that would change, to replace the one that stands. */
export interface Bar {
  readonly lines: number;
  readonly share: number;
}

export const OVER_OUR_DEFAULT: Bar = { lines: 1, share: 0.02 };
export const OVER_A_TOOLS_DEFAULT: Bar = { lines: 10, share: 0.2 };
/** One `[*]` section often speaks for files that nobody had in mind. */
const OVER_EDITORCONFIG: Bar = { lines: 60, share: 0.25 };
/** With no config, a file or two are what the user wants formatted, and no evidence of a style. */
const FEWEST_FILES_UNASKED = 3;
const MANY_LINES = 200;

const among = (key: string, ...values: unknown[]): Choice => values.map((value) => ({ [key]: value }));

const INDENTATION: Choice = [...[2, 4, 3].map((indentWidth) => ({ indentWidth, useTabs: false })), { useTabs: true }];
const EACH_FILES_OWN = among("indentWidth", "auto");
const QUOTES = among("singleQuote", false, true);
const WIDTH = among("lineLength", 80, 100, 120);
const GREAT_WIDTH = among("lineLength", 140, 160);

/** One indentation for all is the simpler rule, and longer lines nearly always save a few. */
const LEAST_SHARES = new Map([
  [EACH_FILES_OWN, 0.1],
  [WIDTH, 0.05],
  [GREAT_WIDTH, 0.3],
]);

/** Those that change the most lines come first, since they hide the effect of the others. */
function choicesFor(plugin: string): Choice[] {
  if (TEMPLATE_PLUGINS.includes(plugin)) return [INDENTATION, EACH_FILES_OWN, WIDTH, GREAT_WIDTH];
  switch (plugin) {
    case "javascript":
      return [
        INDENTATION,
        among("semi", true, false),
        QUOTES,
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
    case "graphql":
      return [INDENTATION, EACH_FILES_OWN, WIDTH, GREAT_WIDTH];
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

/**
 * Chooses, one question at a time, the settings that change the fewest lines of a sample of `files`.
 * What the draft has set already stays, unless it is only a tool's default.
 */
export async function inferStyle(
  draft: Draft,
  name: string,
  files: readonly string[],
  editor: EditorSettings,
  usualBar: Bar,
): Promise<void> {
  const plugin = builtinNamed(name);
  const given = draft.options[name] ?? {};
  const isOpen = (choice: Choice): boolean =>
    usualBar === OVER_A_TOOLS_DEFAULT || !(Object.keys(choice[0])[0] in given);
  const choices = choicesFor(name).filter(isOpen);
  const sample = choices.length === 0 ? [] : takeSample(draft.survey, files, editor);
  if (!plugin || sample.length < (draft.isRequested ? 1 : FEWEST_FILES_UNASKED)) return;

  let inferred: Table = {};
  let cost = await tryOut(plugin, given, sample);
  let overrulesEditor = false;
  for (const choice of choices) {
    const isEditors = isFromEditor(choice, sample);
    const { lines, share } = isEditors ? OVER_EDITORCONFIG : usualBar;
    const standing = inferred;
    let toBeat = cost - Math.max(lines, cost * Math.max(share, LEAST_SHARES.get(choice) ?? 0));
    for (const answer of choice) {
      if (toBeat < 0 || isInForce(answer, name, { ...given, ...standing }, sample)) continue;
      const trial = await tryOut(plugin, { ...given, ...standing, ...answer }, sample);
      if (trial > toBeat) continue;
      const news = Object.entries(answer).filter(([key, value]) => !isInForce({ [key]: value }, name, given, sample));
      [inferred, cost, toBeat] = [{ ...standing, ...Object.fromEntries(news) }, trial, trial - 1];
      overrulesEditor ||= isEditors;
    }
  }

  const entries = Object.entries(inferred).filter(([key, value]) => draft.set(name, key, value));
  const lineCount = sample.reduce((sum, { text }) => sum + text.split("\n").length, 0);
  // A changed line is counted as it goes and as it comes.
  if (TEMPLATE_PLUGINS.includes(name) && given.mode === undefined && cost > Math.max(lineCount, MANY_LINES))
    draft.notes.push(
      `Most lines of the ${name} templates will change. Its option "mode": "tags" would tidy only the tags.`,
    );
  if (entries.length === 0) return;
  const settings = entries.map(([key, value]) => `${key} ${value}`).join(", ");
  const source = `${sample.length} ${sample.length === 1 ? "file" : "files"}`;
  const remark = overrulesEditor ? " The files do not follow .editorconfig." : "";
  draft.notes.push(`Inferred for ${name}, to change the fewest lines in a sample of ${source}: ${settings}.${remark}`);
}
