/** oxfmt's style options under its own names. Each plugin offers those that bear on its language. */
export const STYLE_OPTIONS = {
  arrowParens: {
    type: "string",
    enum: ["always", "avoid"],
    default: "always",
    help: "Whether the sole parameter of an arrow function gets parentheses.",
  },
  bracketSameLine: {
    type: "boolean",
    default: false,
    help: "Put the > of a JSX tag of several lines after its last attribute.",
  },
  bracketSpacing: { type: "boolean", default: true, help: "Put spaces inside the braces of an object." },
  experimentalOperatorPosition: {
    type: "string",
    enum: ["start", "end"],
    default: "end",
    help: "Where in the line an operator goes when its expression wraps.",
  },
  jsxSingleQuote: { type: "boolean", default: false, help: "Prefer single quotes in JSX attributes." },
  objectWrap: {
    type: "string",
    enum: ["preserve", "collapse"],
    default: "preserve",
    help: "Whether an object with a line break after its opening brace stays expanded.",
  },
  proseWrap: {
    type: "string",
    enum: ["always", "never", "preserve"],
    default: "preserve",
    help: "Wrap prose at the line length, put each paragraph on one line, or keep its line breaks.",
  },
  quoteProps: {
    type: "string",
    enum: ["as-needed", "consistent", "preserve"],
    default: "as-needed",
    help: "When the keys of an object are quoted.",
  },
  semi: { type: "boolean", default: true, help: "End statements with semicolons." },
  singleAttributePerLine: { type: "boolean", default: false, help: "Give each JSX attribute a line of its own." },
  singleQuote: { type: "boolean", default: false, help: "Prefer single quotes." },
  trailingComma: {
    type: "string",
    enum: ["all", "es5", "none"],
    default: "all",
    help: "Where a list of several lines gets a comma after its last item.",
  },
} as const;

/** Those of Vue and Svelte. */
export const COMPONENT_OPTIONS = {
  bracketSameLine: { ...STYLE_OPTIONS.bracketSameLine, help: "Put the > of a tall tag after its last attribute." },
  indentScriptAndStyle: { type: "boolean", default: false, help: "Indent the code inside script and style tags." },
  singleAttributePerLine: { ...STYLE_OPTIONS.singleAttributePerLine, help: "Give each attribute a line of its own." },
} as const;

/** How many files to keep in oxfmt's hands at once, since it formats on threads of its own. */
export const OXFMT_CONCURRENCY = 16;
