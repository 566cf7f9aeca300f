import type { Context, Reading } from "@dotfmt/plugin";
import { isOfMkDocs, nameOf, type Options, readersOf } from "./readers.ts";
import { findTags } from "./tags/find-tags.ts";

export function explain(source: string, context: Context<Options>): Reading[] {
  const { options, projectFiles = [] } = context;
  const { mkdocs, kramdown } = readersOf(context);
  const evidenceOf = (isMkDocs: boolean): string => {
    if (options.flavor !== "auto") return `flavor is "${options.flavor}"`;
    const file = projectFiles.find((candidate) => isOfMkDocs(candidate) === isMkDocs);
    return `${file ? nameOf(file) : "no mkdocs.yml"} stands above the file`;
  };
  const readings = [{ reading: mkdocs ? "MkDocs and CommonMark" : "CommonMark", evidence: evidenceOf(true) }];
  if (kramdown) readings.push({ reading: "Jekyll's kramdown", evidence: evidenceOf(false) });
  const tag = findTags(source).find(({ kind }) => kind !== "extension");
  if (!tag) return readings;
  const line = source.slice(0, tag.start).split("\n").length;
  return [...readings, { reading: "a site generator's template", evidence: `line ${line} holds a tag` }];
}
