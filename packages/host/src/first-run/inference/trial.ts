import { join } from "node:path";
import { Dispatcher, formatText, LAYOUT_SPECS, type LayoutSettings } from "@dotfmt/core";
import type { Plugin } from "@dotfmt/plugin";
import type { EditorSettings } from "../editor-settings.ts";
import type { Table } from "../loose-values.ts";
import type { Survey } from "../survey.ts";

const MOST_FILES = 32;
const MOST_BYTES = 120_000;
const MOST_BYTES_OF_A_FILE = 60_000;
const MOST_LINES_OF_A_FILE = 400;

export interface Sample {
  readonly file: string;
  readonly text: string;
  readonly editorLayout: LayoutSettings;
}

/** Files from all over the list, as many as are quickly formatted. The same list gives the same sample. */
export function takeSample(survey: Survey, files: readonly string[], editor: EditorSettings): Sample[] {
  const sorted = files.toSorted();
  const count = Math.min(MOST_FILES, sorted.length);
  const sized = Array.from({ length: count }, (_, index) => sorted[Math.floor((index * sorted.length) / count)])
    .map((file) => ({ file, size: survey.sizeOf(file) }))
    .sort((a, b) => a.size - b.size);
  let bytes = 0;
  return sized
    .filter(({ size }) => size > 0 && size <= MOST_BYTES_OF_A_FILE && (bytes += size) <= MOST_BYTES)
    .map(({ file }) => ({ file: join(survey.root, file), text: survey.read(file), editorLayout: editor(file).ours }));
}

/** How many lines a diff would take out and put in. It does not notice a line that only moves, which keeps it linear. */
function countChangedLines(before: string, after: string): number {
  const balance = new Map<string, number>();
  const lines = before.split("\n");
  for (const line of lines) balance.set(line, (balance.get(line) ?? 0) + 1);
  for (const line of after.split("\n")) balance.set(line, (balance.get(line) ?? 0) - 1);
  let changed = 0;
  for (const count of balance.values()) changed += Math.abs(count);
  // One long file should not outvote the others.
  return changed * Math.min(1, MOST_LINES_OF_A_FILE / lines.length);
}

/** The lines of a sample that a plugin would change with these settings. Nothing is written, so nothing is proved. */
export async function tryOut(plugin: Plugin, settings: Table, sample: readonly Sample[]): Promise<number> {
  const entries = Object.entries(settings);
  const layout = Object.fromEntries(entries.filter(([key]) => key in LAYOUT_SPECS));
  const options = Object.fromEntries(entries.filter(([key]) => key in (plugin.options ?? {})));
  const extensions = sample.map(({ file }) => /\.[^./\\]*$/.exec(file)?.[0] ?? "");
  const dispatcher = new Dispatcher([{ ...plugin, structure: undefined }], {
    [plugin.name]: { layout, options, extensions, sigils: [] },
  });
  const counts = await Promise.all(
    sample.map(async ({ file, text, editorLayout }) => {
      const outcome = await formatText(text, { dispatcher, file, editorLayout });
      return outcome.status === "changed" ? countChangedLines(text, outcome.output) : 0;
    }),
  );
  return counts.reduce((sum, count) => sum + count, 0);
}
