import { didYouMean } from "@dotfmt/core";
import { UserError } from "@dotfmt/host";

export interface FlagSpec {
  readonly help: string;
  /** The name of its value in the help. A flag without one is a switch. */
  readonly value?: string;
  /** Its value may be left out, and the next word is taken for it only if that is a number. */
  readonly isValueOptional?: boolean;
  readonly choices?: readonly string[];
  readonly short?: string;
}

/** Every flag, under the headings of the help. */
export const FLAG_GROUPS = {
  Checking: {
    "check-formatted": { help: "print a diff of each file that is not formatted, and write nothing" },
    check: { help: "the same as --check-formatted" },
    "no-exit": { help: "with --check-formatted: exit 0 even if files are not formatted" },
    "check-equivalent": { help: "strict: unproved or unstable changes fail too, and one failure stops all writes" },
    "dry-run": { help: "list the files that would change, and write nothing" },
  },
  Input: {
    staged: { help: "take only what is staged in git, and stage the result" },
    since: { value: "REF", help: "take only the files that have changed since the branch left REF" },
    watch: { help: "keep running, and format each file when it is saved" },
    "stdin-filename": { value: "PATH", help: "the file that stdin stands for; it picks the config and the plugins" },
    "dot-formatter": { value: "PATH", help: "the root config, in place of the nearest one" },
    "ignore-unknown-deps": { help: "pass over an imported dependency that is not installed" },
  },
  Style: {
    "line-length": { value: "N", help: "the line length, over every config" },
    "indent-width": { value: "N", help: 'the indentation, over every config; "auto" takes each file\'s own' },
    migrate: { help: "also rewrite outdated constructs, which changes structure on purpose" },
  },
  Running: {
    force: { help: "ignore the cache" },
    jobs: { value: "N", help: "format on at most N threads (default: one for each core)" },
    timeout: { value: "SECONDS", help: "fail a file that takes longer (default: 30)" },
    "no-compile": { help: "accepted as in mix format; it has no effect" },
  },
  "Other commands": {
    init: { help: "recognise the project and write a .formatter" },
    explain: { value: "FILE", help: "show a file's config, plugins and options, or why it is left out" },
    lsp: { help: "run the language server on stdin and stdout" },
    stdio: { help: "accepted for editors that add it to --lsp" },
    "init-plugin": { value: "DIR", help: "make a plugin package with a passing test" },
    completions: { value: "SHELL", choices: ["bash", "zsh", "fish"], help: "print completions for bash, zsh or fish" },
  },
  "The HTTP API": {
    serve: {
      value: "PORT",
      isValueOptional: true,
      help: "format texts over HTTP, and serve the playground (default: 4774)",
    },
    bind: { value: "ADDRESS", help: "listen there, and not on loopback; this requires DOTFMT_TOKEN" },
    "allow-hosts": { value: "NAMES", help: "the names by which clients may call the server, with commas" },
    "max-size": { value: "BYTES", help: "refuse a larger request (default: 1048576)" },
    "max-rate": { value: "N", help: "refuse more requests a minute from one address (default: 6000)" },
  },
  Output: {
    reporter: { value: "NAME", choices: ["text", "json", "github"], help: "text (default), json or github" },
    verbose: { help: "list every file, and show notes" },
    quiet: { help: "print only errors and diffs" },
    help: { short: "h", help: "show this help" },
    version: { help: "show the version" },
  },
} as const satisfies Record<string, Record<string, FlagSpec>>;

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
export type FlagName = KeysOf<(typeof FLAG_GROUPS)[keyof typeof FLAG_GROUPS]>;

export const FLAGS: ReadonlyMap<string, FlagSpec> = new Map(
  Object.values(FLAG_GROUPS).flatMap((group) => Object.entries<FlagSpec>(group)),
);

const nameOfShortFlag = (letter: string): string => [...FLAGS].find(([, { short }]) => short === letter)?.[0] ?? letter;

/** At most one of these may be given. Only the last three go with paths. */
const MODES = ["init", "explain", "lsp", "serve", "init-plugin", "completions", "watch", "staged", "since"] as const;
const MODES_WITH_PATHS: readonly string[] = MODES.slice(-3);

/** The command line, checked against the table above. */
export class Arguments {
  readonly paths: string[] = [];
  readonly readsStdin: boolean;
  private readonly given = new Map<string, string>();

  constructor(argv: readonly string[]) {
    this.read(argv);
    // As from an unset shell variable. It would resolve to the whole working folder.
    if (this.paths.includes("")) throw new UserError("an argument is empty");
    this.readsStdin = this.paths.includes("-") || (this.has("stdin-filename") && this.paths.length === 0);
    if (!this.has("help")) this.assertOneMode();
  }

  has(name: FlagName): boolean {
    return this.given.has(name);
  }

  text(name: FlagName): string | undefined {
    return this.given.get(name);
  }

  wholeNumber(name: FlagName, most: number = Infinity): number | undefined {
    const text = this.given.get(name);
    if (text === undefined) return undefined;
    if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    throw new UserError(
      `--${name} takes a whole number ${most === Infinity ? "above 0" : `from 1 to ${most}`}, not "${text}"`,
    );
  }

  seconds(name: FlagName): number | undefined {
    const text = this.given.get(name);
    if (text === undefined) return undefined;
    if (Number(text) > 0) return Number(text);
    throw new UserError(`--${name} takes a number of seconds above 0, not "${text}"`);
  }

  private assertOneMode(): void {
    const [mode, other] = MODES.filter((name) => this.has(name));
    if (other) throw new UserError(`--${mode} does not go with --${other}`);
    const ofServer = Object.keys(FLAG_GROUPS["The HTTP API"]).find((name) => this.given.has(name));
    if (ofServer && mode !== "serve") throw new UserError(`--${ofServer} goes only with --serve`);
    if (mode && this.readsStdin) throw new UserError(`--${mode} does not go with stdin`);
    if (mode && this.paths.length > 0 && !MODES_WITH_PATHS.includes(mode)) {
      throw new UserError(`--${mode} takes no further path, but "${this.paths[0]}" was given`);
    }
    const readOnly = (["check", "check-formatted", "dry-run"] as const).find((name) => this.has(name));
    if (readOnly && mode?.startsWith("init")) throw new UserError(`--${mode} does not go with --${readOnly}`);
    if (this.readsStdin && this.paths.some((path) => path !== "-")) {
      throw new UserError("stdin (-) cannot be formatted together with files");
    }
  }

  /** By hand, since Node's `parseArgs` takes seconds over 130,000 paths, and overflows the stack if they follow `--`. */
  private read(argv: readonly string[]): void {
    const words = argv.toReversed();
    let takesFlags = true;
    for (let word = words.pop(); word !== undefined; word = words.pop()) {
      if (!takesFlags || word === "-" || !word.startsWith("-")) this.paths.push(word);
      else if (word === "--") takesFlags = false;
      else if (word.startsWith("--")) this.readLongFlag(word, words);
      else for (const letter of word.slice(1)) this.accept(nameOfShortFlag(letter), `-${letter}`, undefined);
    }
  }

  /** `rest` holds the later words, the next one last. */
  private readLongFlag(word: string, rest: string[]): void {
    const equals = word.indexOf("=", 3);
    const typed = equals === -1 ? word : word.slice(0, equals);
    const name = typed.slice(2);
    if (equals !== -1) this.accept(name, typed, word.slice(equals + 1));
    else if (FLAGS.get(name)?.isValueOptional && !/^\d+$/.test(rest.at(-1) ?? "")) this.accept(name, typed, "");
    else this.accept(name, typed, FLAGS.get(name)?.value ? rest.pop() : undefined);
  }

  private accept(name: string, typed: string, value: string | undefined): void {
    const spec = FLAGS.get(name);
    if (!spec) {
      const hint = didYouMean(
        typed,
        [...FLAGS.keys()].map((known) => `--${known}`),
      );
      throw new UserError(`unknown flag ${typed}${hint || ". See fmt --help"}`);
    }
    if (spec.value && (value === undefined || value.startsWith("--")))
      throw new UserError(`${typed} needs a value: ${typed} ${spec.value}`);
    if (!spec.value && value !== undefined) throw new UserError(`${typed} takes no value`);
    if (spec.choices && !spec.choices.includes(value ?? "")) {
      throw new UserError(
        `${typed} takes one of ${spec.choices.join(", ")}, not "${value}"${didYouMean(value ?? "", spec.choices)}`,
      );
    }
    this.given.set(name, value ?? "");
  }
}
