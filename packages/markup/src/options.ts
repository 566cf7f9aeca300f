import type { OptionsFrom } from "@dotfmt/plugin";

/** The options that every dialect has. Kept apart from the parser, so that a plugin's descriptor stays light. */
export const MARKUP_OPTIONS = {
  mode: {
    type: "string",
    enum: ["full", "indent", "tags"],
    default: "full",
    help: "What may change: the whole layout, leading whitespace only, or the template tags only.",
  },
  content: {
    type: "string",
    enum: ["auto", "html", "text"],
    default: "auto",
    help: 'What the templates print. With "auto", one is text unless its name or its markup shows that it is HTML.',
  },
  whitespace: {
    type: "string",
    enum: ["css", "strict", "loose"],
    default: "css",
    help: 'With "strict", whitespace is not added or removed beside block elements either, for CSS that makes them inline. With "loose", lines are indented even where the engine trims so much that this could show.',
  },
  blockElements: {
    type: "array",
    items: { type: "string" },
    default: [],
    help: 'Globs of the custom elements and components that are block-level, such as "c-*".',
  },
  indentTopLevelBlocks: {
    type: "boolean",
    default: true,
    help: "Indent the body of a block, macro or content_for that stands outside everything else.",
  },
  codeAttributes: {
    type: "object",
    additionalProperties: { type: "string" },
    default: {},
    help: 'The sigil for the values of an attribute, by its name or a glob, as in {"x-data": "js", "@*": "js"}.',
  },
  keepBlankLines: { type: "integer", minimum: 0, default: 1, help: "The most blank lines to keep in a row." },
  initialIndent: {
    type: "integer",
    minimum: 0,
    maximum: 100,
    default: 0,
    help: "Levels of indentation to add to every line.",
  },
  failOnBadNesting: { type: "boolean", default: false, help: "Make a mismatched or unclosed element an error." },
  voidElements: {
    type: "string",
    enum: ["keep", "html", "self-closing"],
    default: "keep",
    help: "How void elements end: as typed, as <br>, or as <br />.",
  },
} as const;

export type MarkupOptions = OptionsFrom<typeof MARKUP_OPTIONS>;

/** The options of the dialects whose blocks are named, as in `{% card %}…{% endcard %}`. */
export const NAMED_BLOCK_OPTIONS = {
  customBlocks: {
    type: "array",
    items: { type: "string" },
    default: [],
    help: 'Tags that must be closed: "card" by endcard, or "card:stopcard". Others are paired where their end tag is found.',
  },
  rawBlocks: {
    type: "array",
    items: { type: "string" },
    default: [],
    help: "Blocks that read their body's whitespace, so that it has to stay as typed.",
  },
} as const;

export type NamedBlockOptions = OptionsFrom<typeof NAMED_BLOCK_OPTIONS>;
