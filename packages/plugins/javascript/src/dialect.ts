import type { Context } from "@dotfmt/plugin";

const EXTENSION_OF_SIGIL: Readonly<Record<string, string>> = {
  js: ".js",
  javascript: ".js",
  mjs: ".mjs",
  cjs: ".cjs",
  jsx: ".jsx",
  ts: ".ts",
  typescript: ".ts",
  mts: ".mts",
  cts: ".cts",
  tsx: ".tsx",
};

export const SIGILS = Object.keys(EXTENSION_OF_SIGIL);
export const EXTENSIONS = [...new Set(Object.values(EXTENSION_OF_SIGIL))];

/** A file name that tells oxfmt and oxc-parser the dialect. One that a config has added counts as JavaScript. */
export function fileNameFor({ file, extension = "", sigil }: Context): string {
  const name = sigil ?? extension.slice(extension.lastIndexOf(".") + 1);
  const isDeclarations = sigil === undefined && /\.d\.(?:[^.\\/]+\.)?[cm]?ts$/i.test(file);
  return `file${isDeclarations ? ".d" : ""}${SIGILS.includes(name) ? EXTENSION_OF_SIGIL[name] : ".js"}`;
}
