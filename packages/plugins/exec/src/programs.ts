import { interpreterOf } from "./interpreter.ts";
import type { ExecContext, ExecOptions } from "./options.ts";
import { PRESETS } from "./presets/defaults.ts";
import type { Program } from "./program.ts";

const DEFAULTS: Omit<Program, "name" | "isPreset"> = {
  command: [],
  extensions: [],
  filenames: [],
  interpreters: [],
  sigils: [],
  configFiles: [],
  timeout: 20,
  structure: "tokens",
  howToGet: "Install it",
};

// Configs gave these names to programs of their own before there were presets of them, and such entries keep working.
const ONCE_FREE_NAMES = new Set(["ruff", "gofmt", "rustfmt", "shfmt", "rubocop"]);
const PIPING_ARGUMENT = /^(?:-$|--stdin|--?filename|--emit)|\{file\}/;

function withDefaults(name: string, given: ExecOptions["programs"][string]): Program {
  const preset = PRESETS.get(name);
  const { command, extensions = [], filenames = [], sigils = [] } = given;
  if (!command || !ONCE_FREE_NAMES.has(name))
    return { ...DEFAULTS, ...preset, ...given, name, isPreset: Boolean(preset) };

  const hasOwnTexts = extensions.length + filenames.length + sigils.length > 0;
  const isWrapper = !command.some((word) => word.replaceAll(/^.*[\\/]|\.exe$|@.*/g, "") === name);
  const pipes = command.some((word) => PIPING_ARGUMENT.test(word)) || (hasOwnTexts && isWrapper);
  const claims = hasOwnTexts ? { extensions, filenames, sigils, interpreters: [] } : {};
  return { ...DEFAULTS, ...preset, ...claims, ...given, name, isPreset: !pipes };
}

export function programsOf({ programs }: ExecOptions): Program[] {
  return Object.entries(programs).map(([name, given]) => {
    const program = withDefaults(name, given);
    if (program.command.length > 0) return program;
    throw new Error(
      `the exec program "${name}" needs a "command", as it is not a preset (${[...PRESETS.keys()].join(", ")})`,
    );
  });
}

/** The programs that take a script by its `#!` line. */
export function programsForScript(programs: readonly Program[], file: string): Program[] {
  const interpreter = programs.some(({ interpreters }) => interpreters.length > 0) ? interpreterOf(file) : undefined;
  return programs.filter(({ interpreters }) => interpreter !== undefined && interpreters.includes(interpreter));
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
  const byInterpreter = sigil === undefined && extension === undefined ? programsForScript(all, file) : [];
  if (byInterpreter.length > 0) return byInterpreter;
  // The plugin's own `extensions` or `sigils` sent it here.
  if (all.length === 1) return all;
  throw new Error(`no entry of "programs" claims ${sigil ?? extension}; list it under the one that should format it`);
}
