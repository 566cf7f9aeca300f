// What HEEx and Surface share. Each must match a formatter of its own, so each keeps its own layout.
export { readCodeLines } from "../code/code-lines.ts";
export { sigilOfBody } from "../code/bodies.ts";
export { countLineFeeds } from "../whitespace.ts";
export { Describer, node } from "./describer.ts";
export { CLOSE_BRACE, Content, endOfBareValue, OPEN_BRACE, TemplateParser } from "./parser.ts";
export { remembering, settle } from "./passes.ts";
export * from "./tree.ts";
