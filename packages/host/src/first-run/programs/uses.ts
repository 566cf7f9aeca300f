import { HOOKS_FILE } from "../hooks.ts";
import { stringsOf, type Table } from "../loose-values.ts";
import type { Survey } from "../survey.ts";
import { commandsIn } from "../web-tools/commands.ts";

/** A preset of `exec` whose program a project uses. */
export interface Use {
  readonly preset: string;
  /** The file that shows it. */
  readonly evidence: string;
  /** Where the project calls the program in a way of its own. */
  readonly command?: readonly string[];
  readonly hook?: Table;
}

/** The files in which a project writes down its commands. */
const TASKS =
  /^(?:\.github\/workflows\/[^/]+\.ya?ml|\.(?:gitlab-ci|travis|circleci\/config)\.yml|\.?lefthook\.yml|\.?treefmt\.toml|(?:GNU)?[Mm]akefile|\.?[Jj]ustfile|Taskfile\.ya?ml|tox\.ini|noxfile\.py|pyproject\.toml|package\.json|(?:scripts?|bin|\.?ci|tools|hack)\/[^/]*(?:format|fmt|lint|check|style)[^/]*)$/;
const OTHER_PYTHON_FORMATTER = /\b(?:black|yapf|autopep8|pyink)\b/;
const SHFMT_STYLE_KEY =
  /^\s*(?:shell_variant|binary_next_line|switch_case_indent|space_redirects|function_next_line)\s*=/m;
const SHFMT_STYLE_FLAG =
  /(?<=^| )(?:--?(?:i|indent|ln|language-dialect)[ =]\w+|-(?:bn|ci|sr|kp|fn|p)|--(?:binary-next-line|case-indent|space-redirects|keep-padding|func-next-line|posix))(?= |$)/g;

class Signs {
  readonly survey: Survey;
  private readonly hooks: readonly Table[];
  private readonly tasks: readonly (readonly [file: string, text: string])[];

  constructor(survey: Survey, hooks: readonly Table[]) {
    this.survey = survey;
    this.hooks = hooks;
    const withoutComments = (file: string): string => survey.read(file).replaceAll(/^\s*#.*/gm, "");
    this.tasks = survey.files.filter((file) => TASKS.test(file)).map((file) => [file, withoutComments(file)]);
  }

  hook(pattern: RegExp): Table | undefined {
    return this.hooks.find(({ id, entry }) => stringsOf([id, entry]).some((text) => pattern.test(text)));
  }

  /** The first command that matches, with its file. */
  task(pattern: RegExp): { file: string; line: string } | undefined {
    const [file, text = ""] = this.tasks.find(([, commands]) => pattern.test(commands)) ?? [];
    return file === undefined ? undefined : { file, line: pattern.exec(text)?.[0] ?? "" };
  }

  fileWith(pattern: RegExp, ...names: string[]): string | undefined {
    return this.survey.named(...names).find((file) => pattern.test(this.survey.read(file)));
  }
}

type Found = Partial<Omit<Use, "preset">>;

/** Many projects lint with ruff and format with another program. */
function findRuff(signs: Signs): Found {
  const hook = signs.hook(/\bruff[- ]format\b/);
  const called = signs.task(/\bruff["', ]+format\b/)?.file;
  const hasOther =
    signs.hook(OTHER_PYTHON_FORMATTER) ?? signs.task(OTHER_PYTHON_FORMATTER) ?? signs.survey.named(".style.yapf").at(0);
  const configured =
    signs.fileWith(/^\[tool\.ruff\b/m, "pyproject.toml") ?? signs.survey.named("ruff.toml", ".ruff.toml").at(0);
  const styled = signs.fileWith(/^\[(?:tool\.ruff\.)?format\]/m, "pyproject.toml", "ruff.toml", ".ruff.toml");
  return { hook, evidence: called ?? styled ?? (hasOther ? undefined : configured) };
}

const findGofmt = (signs: Signs): Found => ({
  hook: signs.hook(/\bgo[- ]?fmt\b/),
  evidence: signs.survey.named("go.mod").at(0) ?? signs.task(/\bgo ?fmt\b/)?.file,
});

function findRustfmt(signs: Signs): Found {
  const toolchain = /\+nightly[\d-]*/.exec(signs.task(/\bcargo \+nightly[\d-]* fmt\b/)?.line ?? "")?.[0];
  return {
    hook: signs.hook(/\b(?:rustfmt|cargo[- ]fmt)\b/),
    evidence: signs.survey.named("rustfmt.toml", ".rustfmt.toml", "Cargo.toml").at(0),
    command: toolchain === undefined ? undefined : ["rustfmt", toolchain],
  };
}

/** Flags for the style replace `.editorconfig`, so they are carried over. */
function findShfmt(signs: Signs): Found {
  const hook = signs.hook(/\bshfmt\b/);
  const task = signs.task(/\bshfmt +-.*/) ?? signs.task(/\bshfmt\b/);
  const words = hook ? stringsOf([hook.entry, hook.args].flat()) : commandsIn(task?.line ?? "")[0];
  const flags = words
    .join(" ")
    .match(SHFMT_STYLE_FLAG)
    ?.flatMap((flag) => flag.split(" "));
  return {
    hook,
    evidence: task?.file ?? signs.fileWith(SHFMT_STYLE_KEY, ".editorconfig"),
    command: flags && ["shfmt", ...flags],
  };
}

/** Standard has RuboCop among its gems, but a config of its own. */
function findRubocop(signs: Signs): Found {
  const { survey } = signs;
  const listed = survey.has(".standard.yml") ? undefined : signs.fileWith(/^\s*gem\s*\(?["']rubocop\b/m, "Gemfile");
  const isBundled = /^ {4}rubocop \(/m.test(survey.read("Gemfile.lock"));
  return {
    hook: signs.hook(/\brubocop\b/),
    evidence: survey.named(".rubocop.yml").at(0) ?? listed,
    command: isBundled ? ["bundle", "exec", "rubocop"] : undefined,
  };
}

const FINDERS = { ruff: findRuff, gofmt: findGofmt, rustfmt: findRustfmt, shfmt: findShfmt, rubocop: findRubocop };

export function findUses(survey: Survey, hooks: readonly Table[]): Use[] {
  const signs = new Signs(survey, hooks);
  return Object.entries(FINDERS).flatMap(([preset, find]) => {
    const { hook, evidence = hook && HOOKS_FILE, command } = find(signs);
    return evidence === undefined ? [] : { preset, evidence, command, hook };
  });
}
