import type { ExecContext, ExecOptions } from "./options.ts";

/** One entry of `programs`, with its defaults. */
export interface Program {
  readonly name: string;
  readonly command: readonly string[];
  readonly extensions: readonly string[];
  readonly filenames: readonly string[];
  readonly sigils: readonly string[];
  readonly configFiles: readonly string[];
  readonly timeout: number;
  /** `tokens`, `none`, the path of a grammar, or `scala` for the grammar that we ship. */
  readonly structure: string;
  readonly lineComment?: string;
  readonly howToGet: string;
}

const DEFAULTS: Omit<Program, "name"> = {
  command: [],
  extensions: [],
  filenames: [],
  sigils: [],
  configFiles: [],
  timeout: 20,
  structure: "tokens",
  howToGet: "Install it",
};

const PRESETS = new Map<string, Partial<Program>>([
  [
    "perltidy",
    {
      command: ["perltidy"],
      extensions: [".pl", ".pm", ".t", ".psgi"],
      sigils: ["perl"],
      howToGet: "Install it with `apt install perltidy`, `brew install perltidy` or `cpan Perl::Tidy`",
    },
  ],
  [
    "scalafmt",
    {
      command: ["scalafmt"],
      extensions: [".scala", ".sbt", ".sc"],
      sigils: ["scala"],
      timeout: 120,
      structure: "scala",
      howToGet: "Install it with Coursier (`cs install scalafmt`)",
    },
  ],
  [
    "efmt",
    {
      command: ["efmt", "-"],
      extensions: [".erl", ".hrl", ".app.src"],
      filenames: ["rebar.config"],
      sigils: ["erlang"],
      configFiles: ["rebar.config"],
      howToGet: "Install it with `cargo install efmt`",
    },
  ],
]);

export function programsOf({ programs }: ExecOptions): Program[] {
  return Object.entries(programs).map(([name, given]) => {
    const program = { ...DEFAULTS, ...PRESETS.get(name), ...given, name };
    if (program.command.length > 0) return program;
    throw new Error(
      `the exec program "${name}" needs a "command", as it is not a preset (${[...PRESETS.keys()].join(", ")})`,
    );
  });
}

/** The programs that take this file or region, in the config's order. */
export function programsFor({ options, file, extension, sigil }: ExecContext): Program[] {
  const all = programsOf(options);
  const claimants = all.filter((program) => {
    if (sigil !== undefined) return program.sigils.includes(sigil);
    if (extension !== undefined) return program.extensions.some((own) => own.toLowerCase() === extension);
    return program.filenames.includes(file.split(/[\\/]/).at(-1) ?? "");
  });
  if (claimants.length > 0) return claimants;
  // The plugin's own `extensions` or `sigils` sent it here.
  if (all.length === 1) return all;
  throw new Error(`no entry of "programs" claims ${sigil ?? extension}; list it under the one that should format it`);
}
