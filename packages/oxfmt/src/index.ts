export { assertShallow } from "./nesting.ts";
export { endLike, runOxfmt, type Style } from "./run-oxfmt.ts";
