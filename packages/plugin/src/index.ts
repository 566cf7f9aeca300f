export { definePlugin } from "./contract.ts";
export type { Context, Features, Layout, Node, Plugin, ProjectFile, Reading, Region } from "./contract.ts";
export {
  collapseLines,
  concat,
  empty,
  flexBreak,
  forceBreak,
  group,
  groupBreak,
  hardLine,
  hug,
  ifBreak,
  join,
  nest,
  nestWhenBroken,
  shortcut,
  text,
  unlimited,
} from "./layout/doc.ts";
export type { Content, Doc, Printable } from "./layout/doc.ts";
export { print } from "./layout/print.ts";
export type { PrintOptions } from "./layout/print.ts";
export { loadOnce } from "./load-once.ts";
export type { OptionSpec, OptionSpecs, OptionsFrom, ValueSpec } from "./options.ts";
export { offsetAt, positionAt, SourceError } from "./source-error.ts";
export type { Position } from "./source-error.ts";
export { columnCount, graphemeCount } from "./width.ts";
