export { assertDepth, type DataLanguage, dataLanguage } from "./data-language.ts";
export type { Meaning } from "./differences.ts";
export { findHoles, holdsHole, placeholder, unusedPrefix } from "./holes.ts";
export { assertShallow } from "./nesting.ts";
export { provedLanguage, type ProvedLanguage } from "./proved-language.ts";
export { endLike, printWithEmbedded, runOxfmt, type Style } from "./run-oxfmt.ts";
