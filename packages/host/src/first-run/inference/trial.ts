import { join } from "node:path";
import { Dispatcher, formatText, LAYOUT_SPECS, type LayoutSettings } from "@dotfmt/core";
import type { Plugin } from "@dotfmt/plugin";
import type { Draft } from "../draft.ts";
import type { EditorSettings } from "../editor-settings.ts";
import type { Table } from "../loose-values.ts";

const SIZE = { files: 32, bytes: 120_000 };
/** With no config, every run pays for the trials. */
const SIZE_UNASKED = { files: 12, bytes: 20_000 };
const MOST_BYTES_OF_A_FILE = 60_000;
const MOST_LINES_OF_A_FILE = 400;

export interface Sample {
  readonly file: string;
  readonly text: string;
  readonly editorLayout: LayoutSettings;
}

/** Files from all over the list, as many as are quickly formatted. The same list gives the same sample. */
export function takeSample({ survey, isRequested }: Draft, files: readonly string[], editor: EditorSettings): Sample[] {
  const most = isRequested ? SIZE : SIZE_UNASKED;
  const sorted = files.toSorted();
  const count = Math.min(most.files, sorted.length);
  const sized = Array.from({ length: count }, (_, index) => sorted[Math.floor((index * sorted.length) / count)])
    .map((file) => ({ file, size: survey.sizeOf(file) }))
    .sort((a, b) => a.size - b.size);
  let bytes = 0;
  return sized
    .filter(({ size }) => size > 0 && size <= MOST_BYTES_OF_A_FILE && (bytes += size) <= most.bytes)
    .map(({ file }) => ({ file: join(survey.root, file), text: survey.read(file), editorLayout: editor(file).ours }));
}

/** How many lines a diff would take out and put in. It does not notice a line that only moves, which keeps it linear. */
export function countChangedLines(before: string, after: string, ignoresIndentation: boolean): number {
  const linesOf = (text: string): string[] =>
    (ignoresIndentation ? text.replaceAll(/^[ \t]+/gm, "") : text).split("\n");
  const balance = new Map<string, number>();
  const lines = linesOf(before);
  for (const line of lines) balance.set(line, (balance.get(line) ?? 0) + 1);
  for (const line of linesOf(after)) balance.set(line, (balance.get(line) ?? 0) - 1);
  let changed = 0;
  for (const count of balance.values()) changed += Math.abs(count);
  // One long file should not outvote the others.
  return changed * Math.min(1, MOST_LINES_OF_A_FILE / lines.length);
}

/** What a plugin would make of each file with these settings. Nothing is written, so nothing is proved. */
export async function tryOut(plugin: Plugin, settings: Table, sample: readonly Sample[]): Promise<string[]> {
  const entries = Object.entries(settings);
  const layout = Object.fromEntries(entries.filter(([key]) => key in LAYOUT_SPECS));
  const options = Object.fromEntries(entries.filter(([key]) => key in (plugin.options ?? {})));
  const extensions = sample.map(({ file }) => /\.[^./\\]*$/.exec(file)?.[0] ?? "");
  const dispatcher = new Dispatcher([{ ...plugin, structure: undefined }], {
    [plugin.name]: { layout, options, extensions, sigils: [] },
  });
  return Promise.all(
    sample.map(async ({ file, text, editorLayout }) => {
      const outcome = await formatText(text, { dispatcher, file, editorLayout });
      return outcome.status === "changed" ? outcome.output : text;
    }),
  );
}
