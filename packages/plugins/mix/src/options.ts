import type { OptionsFrom, OptionSpecs } from "@dotfmt/plugin";

export const OPTIONS = {
  migrations: {
    type: "array",
    items: { type: "string" },
    default: [],
    migration: true,
    help: "The Mix plugins that rewrite code on purpose, beside well-known ones such as Styler. Their changes are not proved.",
  },
  timeout: {
    type: "number",
    minimum: 0.1,
    // Below the host's limit, so that this one can name the Mix plugin and stop its work.
    default: 20,
    help: "The seconds that Mix plugins may take over one file or sigil, and Elixir over reading a config.",
  },
} as const satisfies OptionSpecs<unknown>;

export interface MixPlugin {
  /** The module, such as `Spark.Formatter`. */
  readonly name: string;
  readonly extensions: readonly string[];
  readonly sigils: readonly string[];
  /** Whether it is known to change the structure on purpose. */
  readonly rewrites: boolean;
}

/** A `.formatter.exs`, and the folder in which Mix runs for it. */
export interface Place {
  readonly root: string;
  readonly config: string;
}

/** What Elixir found in a `.formatter.exs`. Plain data: workers get it, and the cache hashes it. */
export interface Loaded extends Place {
  /** The thread that holds the Elixir process. */
  readonly thread: number;
  readonly plugins: readonly MixPlugin[];
  /** Changes with Elixir's version, the options, and the code of the plugins. */
  readonly stamp: string;
  /** Stands in place of `line_length`, where a flag or a `.formatter` sets one. */
  readonly lineLength?: number;
}

/** The host adds `loaded` once it has had the config read. Without it, this plugin claims nothing. */
export type MixOptions = OptionsFrom<typeof OPTIONS> & { readonly loaded?: Loaded };
