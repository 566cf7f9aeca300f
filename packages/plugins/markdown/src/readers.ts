import type { Context, ProjectFile } from "@dotfmt/plugin";

export interface Options {
  readonly flavor?: "auto" | "commonmark" | "mkdocs";
}

/** The extensions of Python-Markdown that decide how much may change. */
export interface Extensions {
  /** SuperFences: a fence may stand in a list or a quote. */
  readonly nestsFences: boolean;
  /** `md_in_html`: an element with a `markdown` attribute holds Markdown. */
  readonly readsInsideHtml: boolean;
  /** `nl2br`: every line break in a paragraph is shown. */
  readonly showsLineBreaks: boolean;
}

/** Who reads a page besides CommonMark, which always does. */
export interface Readers {
  readonly mkdocs: Extensions | undefined;
  readonly kramdown: boolean;
}

export const nameOf = ({ path }: ProjectFile): string => path.split(/[\\/]/).at(-1) ?? path;
export const isOfMkDocs = (file: ProjectFile): boolean => nameOf(file).startsWith("mkdocs");

function extensionsIn(configs: readonly ProjectFile[]): Extensions {
  const config = configs.map(({ text }) => text.replaceAll(/(?:^|\s)#.*/g, "")).join("\n");
  const isUnknown = configs.length === 0;
  return {
    nestsFences: isUnknown || /\bpymdownx\.(?:superfences|extra)\b/.test(config),
    readsInsideHtml: isUnknown || /\bmd_in_html\b|[-.] *extra\b/.test(config),
    showsLineBreaks: /\bnl2br\b/.test(config),
  };
}

export function readersOf({ options: { flavor = "auto" }, projectFiles = [] }: Context<Options>): Readers {
  const configs = projectFiles.filter(isOfMkDocs);
  const isMkDocs = flavor === "mkdocs" || (flavor === "auto" && configs.length > 0);
  return {
    mkdocs: isMkDocs ? extensionsIn(configs) : undefined,
    kramdown: flavor === "auto" && configs.length < projectFiles.length,
  };
}
