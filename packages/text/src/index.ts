export { Char } from "./characters.ts";
export { type Codes, codesOf, isAt, NOT_ASCII, writeCodes } from "./codes.ts";
export { countWhile } from "./count-while.ts";
export { rememberRecent } from "./remember-recent.ts";
export { replaceSpans } from "./replace-spans.ts";
export { settle } from "./settle.ts";
export { WordTable } from "./word-table.ts";
export { words } from "./words.ts";
