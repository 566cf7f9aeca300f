export { type Landmark, type Outline, outlineBy } from "../code/outline.ts";
export { NAMED_BLOCK_OPTIONS } from "../options.ts";
export { defineDialect, type DialectOptions } from "./define-dialect.ts";
export { type Delimiters, tagFinder } from "./delimiters.ts";
export { padTag } from "./pad-tag.ts";
export type { Gap, Macros, NamedBlocks, Syntax, Trimming } from "./syntax.ts";
export type { Block, BlockRule, BranchRule, Flow, FoundTag, Role, Step, Tag, TagText } from "./tags.ts";
