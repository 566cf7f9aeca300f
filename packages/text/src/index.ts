export { Char } from "./characters.ts";
export { type Codes, codesOf, isAt, NOT_ASCII, writeCodes } from "./codes.ts";
export { rememberRecent } from "./remember-recent.ts";
export { WordTable } from "./word-table.ts";
