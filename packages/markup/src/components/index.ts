// What HEEx and Surface share. Each must match a formatter of its own, so each keeps its own layout.
export { readCodeLines } from "../code/code-lines.ts";
export { sigilOfBody } from "../code/bodies.ts";
export { countLineFeeds } from "../whitespace.ts";
export { fitsInBraces } from "./braces.ts";
export { type ClassSyntax, withAlphabeticalClasses, withSortedClasses } from "./class-lists.ts";
export { Describer, node } from "./describer.ts";
export { fitsInQuotes, quoteValue } from "./literals.ts";
export { Content, TemplateParser } from "./parser.ts";
export { linesOfText } from "./text.ts";
export * from "./tree.ts";
