import { join, relative } from "node:path";
import type { LayoutSettings } from "@dotfmt/core";
import type { Cache, Props } from "editorconfig";
import { upwardFrom } from "../files/paths.ts";
import { withoutUndefined } from "./loose-values.ts";
import { foldersAbove, nameOf, parentOf } from "./project-paths.ts";
import type { Survey } from "./survey.ts";
import { ENDLESS_LINE } from "./web-tools/tool-config.ts";

/** What `.editorconfig` says of a file, as we read it and as prettier does. */
export interface EditorLayouts {
  readonly ours: LayoutSettings;
  readonly prettiers: LayoutSettings;
}

/** Takes a path from the project's root. */
export type EditorSettings = (file: string) => EditorLayouts;

const numberOf = (value: unknown): number | undefined => (typeof value === "number" && value >= 1 ? value : undefined);

function layoutsOf(props: Props): EditorLayouts {
  const { indent_style: style, indent_size: size, tab_width: tabWidth, max_line_length: length } = props;
  const ours = {
    lineLength: numberOf(length),
    indentWidth: numberOf(size) ?? numberOf(tabWidth),
    useTabs: style === "tab" ? true : style === "space" ? false : undefined,
  };
  const prettiers = {
    lineLength: length === "off" ? ENDLESS_LINE : ours.lineLength,
    indentWidth: style === "space" ? ours.indentWidth : (numberOf(tabWidth) ?? ours.indentWidth),
    useTabs: ours.useTabs ?? (size === "tab" ? true : undefined),
  };
  return { ours: withoutUndefined(ours), prettiers: withoutUndefined(prettiers) };
}

export async function readEditorSettings(survey: Survey): Promise<EditorSettings> {
  const above = [...upwardFrom(survey.root)].map((folder) => relative(survey.root, join(folder, ".editorconfig")));
  const text = [...above, ...survey.named(".editorconfig")].map((file) => survey.read(file)).join("");
  if (text === "") return () => ({ ours: {}, prettiers: {} });
  const { parseSync } = await import("editorconfig");
  const cache: Cache = new Map();
  const known = new Map<string, EditorLayouts>();
  // Matching is slow, and sections seldom tell two files of a kind apart.
  const tellsStems = /^\s*\[.*(?:[^*/[{,]\*|\*[^*./\]},]|\?|\[)/m.test(text);
  const tellsFolders = /^\s*\[.*\//m.test(text);
  const withOwn = new Set(survey.named(".editorconfig").map(parentOf));
  return (file) => {
    const [stem] = nameOf(file).split(".");
    const folder = tellsFolders ? parentOf(file) : foldersAbove(file).findLast((above) => withOwn.has(above));
    const key = `${folder}/${nameOf(file).slice(tellsStems || text.includes(stem) ? 0 : stem.length)}`;
    const layouts = known.get(key) ?? layoutsOf(parseSync(join(survey.root, file), { cache, unset: true }));
    known.set(key, layouts);
    return layouts;
  };
}
