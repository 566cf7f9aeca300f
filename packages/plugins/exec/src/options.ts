import type { Context, OptionsFrom } from "@dotfmt/plugin";

const STRINGS = { type: "array", items: { type: "string" } } as const;

export const OPTIONS = {
  programs: {
    type: "object",
    default: {},
    help: 'The programs to run, by name. The names "ruff", "gofmt", "rustfmt", "shfmt", "rubocop", "perltidy", "scalafmt" and "efmt" come with defaults for every key.',
    additionalProperties: {
      type: "object",
      properties: {
        command: { ...STRINGS, help: "The program and its arguments. {file} and {lineLength} are filled in." },
        extensions: {
          type: "array",
          items: { type: "string", pattern: "^\\." },
          help: "The file suffixes that it formats.",
        },
        filenames: { ...STRINGS, help: "The whole file names that it formats." },
        interpreters: {
          ...STRINGS,
          help: "It formats the scripts with no extension whose #! line names one of these.",
        },
        sigils: { ...STRINGS, help: "The regions that it formats." },
        configFiles: { ...STRINGS, help: "The files that it reads, so that editing one empties the cache." },
        timeout: { type: "number", minimum: 0.001, maximum: 86_400, help: "The seconds that one call may take." },
        structure: {
          type: "string",
          pattern: "^(tokens|none|.+\\.wasm)$",
          help: 'What proves a change: "tokens", the path of a tree-sitter grammar (.wasm), or "none".',
        },
        lineComment: { type: "string", help: 'What starts a comment that runs to the end of its line, for "tokens".' },
      },
    },
  },
} as const;

export type ExecOptions = OptionsFrom<typeof OPTIONS>;
export type ExecContext = Context<ExecOptions>;
