export { assertShallow } from "./nesting.ts";
export { rememberRecent } from "./remember-recent.ts";
export { endLike, runOxfmt, type Style } from "./run-oxfmt.ts";
