export { type Body, bodyNode, bodyOf } from "./bodies.ts";
export { type Component, componentLanguage } from "./component-language.ts";
export { assertShallowCode, commentText, spellTree } from "./code.ts";
export { type Box, boxOf, INLINE, type Styles } from "./display.ts";
export { collapse, type Gap, type Item, itemNodes, type Passed, textItem } from "./gaps.ts";
