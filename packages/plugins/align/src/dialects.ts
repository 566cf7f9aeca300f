import { words } from "@dotfmt/text";

/** A kind of text that is never padded. */
export interface Literal {
  readonly open: string;
  readonly close: string;
  readonly hasEscapes?: boolean;
  /** Opens code inside the literal, which a brace closes. */
  readonly hole?: string;
  /** The literal ends with its line at the latest. */
  readonly oneLine?: boolean;
}

/** As much of a language as tells its code from its strings and comments. */
export interface Dialect {
  /** Each starts a comment that lasts to the end of the line. */
  readonly comments: readonly string[];
  /** Where one's opener starts another's, the longer comes first. */
  readonly literals: readonly Literal[];
  /** Makes a literal of the character after it. */
  readonly characterMark?: string;
  readonly hasSigils?: boolean;
  readonly hasRegularExpressions?: boolean;
  readonly hasHereDocuments?: boolean;
  /** The operators after one of these words belong to what it opens, and not to the line. */
  readonly blockWords: ReadonlySet<string>;
}

const quoted = (mark: string, more?: Partial<Literal>): Literal => ({
  open: mark,
  close: mark,
  hasEscapes: true,
  ...more,
});
const BLOCK_COMMENT: Literal = { open: "/*", close: "*/" };

const ERLANG: Dialect = {
  comments: ["%"],
  literals: [quoted('"'), quoted("'")],
  characterMark: "$",
  hasSigils: true,
  blockWords: words("fun case if receive try begin"),
};

const ELIXIR: Dialect = {
  comments: ["#"],
  literals: [quoted('"', { hole: "#{" }), quoted("'", { hole: "#{" })],
  characterMark: "?",
  hasSigils: true,
  blockWords: words("fn do"),
};

const JAVASCRIPT: Dialect = {
  comments: ["//"],
  literals: [
    BLOCK_COMMENT,
    quoted('"', { oneLine: true }),
    quoted("'", { oneLine: true }),
    quoted("`", { hole: "${" }),
  ],
  hasRegularExpressions: true,
  blockWords: words("function"),
};

const C_FAMILY: Dialect = {
  comments: ["//"],
  literals: [
    BLOCK_COMMENT,
    { open: '"""', close: '"""' },
    { open: 'r#"', close: '"#' },
    { open: 'R"(', close: ')"' },
    { open: "`", close: "`" },
    quoted('"'),
    quoted("'", { oneLine: true }),
  ],
  blockWords: new Set(),
};

const SCRIPT: Dialect = {
  comments: ["#"],
  literals: [quoted('"""'), quoted("'''"), quoted('"', { hole: "#{" }), quoted("'"), quoted("`")],
  hasRegularExpressions: true,
  hasHereDocuments: true,
  blockWords: words("lambda do"),
};

const DASHES: Dialect = {
  comments: ["--"],
  literals: [
    BLOCK_COMMENT,
    { open: "--[[", close: "]]" },
    { open: "[[", close: "]]" },
    { open: "{-", close: "-}" },
    quoted('"'),
    quoted("'"),
  ],
  blockWords: words("function"),
};

/** For a language that is not listed: whatever is a string or a comment in a common one is left alone. */
const UNKNOWN: Dialect = { ...SCRIPT, comments: ["//", "#", "--", "%"], literals: [BLOCK_COMMENT, ...SCRIPT.literals] };

const NAMES: readonly (readonly [Dialect, string])[] = [
  [ERLANG, "erlang erl hrl xrl yrl escript app src config script eterm"],
  [ELIXIR, "elixir ex exs"],
  [JAVASCRIPT, "javascript typescript js jsx mjs cjs ts tsx mts cts json jsonc"],
  [C_FAMILY, "c h cc cpp hpp cs dart go gleam java kt proto rs scala swift zig css scss less"],
  [SCRIPT, "py rb pl pm sh bash toml tf r nix"],
  [DASHES, "sql lua hs elm"],
];

/** `name` is a sigil, or a file's last extension without its dot. */
export function dialectNamed(name: string): Dialect {
  return NAMES.find(([, names]) => names.split(" ").includes(name.toLowerCase()))?.[0] ?? UNKNOWN;
}
