// The layout engine, for a built-in plugin that drafts marks itself. It is no part of the published package.
export { elixirRule } from "./fit-elixir.ts";
export { layOut } from "./lay-out.ts";
export { type Mark, newMark, NO_LIMIT, type Sheet, Sign } from "./mark.ts";
