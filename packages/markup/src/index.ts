// What the built-in languages share beyond the kit, which is the entry for dialects.
export { readCodeLines } from "./code/code-lines.ts";
export { type Dialect, Role, Tag } from "./dialect.ts";
export { cutTag, DraftTag } from "./draft-tag.ts";
export { Finder, NOWHERE } from "./finder.ts";
export { directiveOfTag } from "./ignore-comments.ts";
export { readsWhitespace } from "./named-blocks.ts";
export { holdEscapedTags, spellHugging } from "./percent-tags.ts";
export { readsAsHtml } from "./reading/bodies.ts";
export { ForeignSyntax } from "./reading/foreign-syntax.ts";
export { holdsTable, isPadded, meaningOfCode, padCode } from "./spelling.ts";
export {
  firstWord,
  isSpace,
  skipSpace,
  skipSpaceBack,
  startsLine,
  stripLineEnds,
  trimLines,
  trimSpace,
} from "./whitespace.ts";
