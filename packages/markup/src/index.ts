export { BlockStack } from "./blocks.ts";
export { type Block, type Dialect, Flow, type Gap, Keeps, type Macros, Role, Tag, type Trimming } from "./dialect.ts";
export { Finder, NOWHERE } from "./finder.ts";
export { directiveOfTag, findIgnoredTags } from "./ignore-comments.ts";
export { TemplateLanguage } from "./language.ts";
export { type BlockGrammar, type BlockRule, pairNamedBlocks, readsWhitespace } from "./named-blocks.ts";
export type { MarkupOptions } from "./options.ts";
export { readsAsHtml } from "./reading/bodies.ts";
export { ForeignSyntax } from "./reading/foreign-syntax.ts";
export { isPadded, meaningOfCode, meaningOfTranslation, padCode } from "./spelling.ts";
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
