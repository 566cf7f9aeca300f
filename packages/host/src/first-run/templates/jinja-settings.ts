import type { Draft } from "../draft.ts";
import { isBelow, parentOf } from "../project-paths.ts";
import type { Survey } from "../survey.ts";

const MOST_FILES = 5000;
const NOT_THE_APP = /(?:^|\/)(?:tests?|testing|examples?|docs?|scripts?|tools)\/|(?:^|\/)(?:test_[^/]*|conftest)\.py$/;
const FRAMEWORK =
  /(?<![\w.])(?<!class )(?:Flask|Quart|Jinja2Templates)\(|^class \w+\((?:flask\.)?Flask\)|backends\.jinja2\.Jinja2/m;
const ENVIRONMENT = /(?<!class )\b(?:Sandboxed|ImmutableSandboxed)?Environment\(/g;
const LONGEST_CALL = 2000;
/** These read some of the project's templates with settings of their own. */
const OTHER_READERS =
  /\.njk$|(?:^|\/)(?:ansible\.cfg|cookiecutter\.json|copier\.ya?ml|pelicanconf\.py)$|(?:^|\/)roles\//;

const OPTIONS = { trimBlocks: "trim_blocks", lstripBlocks: "lstrip_blocks" } as const;

/** Undefined stands for a value that is computed. */
type Values = (boolean | undefined)[];

/** Each value that a setting is given, as an argument, an attribute or a key. */
function valuesIn(code: string, setting: string): Values {
  const mentions = code.matchAll(
    new RegExp(String.raw`\b${setting}\b(?:["']\]?)?\s*(?:[=:]\s*(True|False)\b(?! +\w))?`, "g"),
  );
  return [...mentions].map(([, value]) => (value === undefined ? undefined : value === "True"));
}

function argumentsAt(code: string, start: number): string {
  let depth = 1;
  let end = start;
  for (; depth > 0 && end < Math.min(code.length, start + LONGEST_CALL); end++)
    depth += code[end] === "(" ? 1 : code[end] === ")" ? -1 : 0;
  return code.slice(start, end);
}

/** What the environments that one module makes have for a setting. One that is given nothing has Jinja's default. */
function valuesOfEnvironments(code: string, setting: string): Values {
  const calls = code.includes("jinja2") ? [...code.matchAll(ENVIRONMENT)] : [];
  const isSetLater = new RegExp(String.raw`[."']${setting}\b`).test(code);
  return calls.flatMap(({ 0: call, index }): Values => {
    const given = argumentsAt(code, index + call.length);
    if (given.includes(setting) || isSetLater) return [];
    // Django hands its `OPTIONS` on in this way, and those are read where they are written.
    return given.includes("**") ? (/\*\*options\b/.test(given) ? [] : [undefined]) : [false];
  });
}

/** Sphinx and MkDocs give a project no way to change these settings. */
function isAllForDocs(survey: Survey, templates: readonly string[]): boolean {
  const folders = [
    ...survey.named("conf.py").filter((file) => survey.read(file).includes("templates_path")),
    ...survey.named("theme.conf", "mkdocs_theme.yml"),
  ].map(parentOf);
  return templates.every((file) => folders.some((folder) => folder !== "" && isBelow(folder, file)));
}

/**
 * Sets `trimBlocks` and `lstripBlocks` where all that the project's code says agrees. A library makes no environment,
 * since its templates run in that of whoever uses it, and so it gets neither.
 */
export function adoptJinjaSettings(draft: Draft): void {
  const { survey } = draft;
  const templates = draft.plugins.has("jinja") ? draft.filesOf("jinja") : [];
  const modules = survey.files.filter((file) => file.endsWith(".py") && !NOT_THE_APP.test(file));
  if (templates.length === 0 || survey.isPartial || modules.length > MOST_FILES) return;
  if (survey.files.some((file) => OTHER_READERS.test(file))) return;
  const codes = modules
    .map((file) => survey.read(file))
    .filter((code) => /jinja|Flask|Quart|_blocks/i.test(code))
    .map((code) => code.replaceAll(/^[ \t]*#.*|"""[^]*?"""/gm, ""));
  const hasDefaults = codes.some((code) => FRAMEWORK.test(code)) || isAllForDocs(survey, templates);
  for (const [option, setting] of Object.entries(OPTIONS)) {
    const given = codes.flatMap((code) => valuesIn(code, setting));
    // An argument to another environment says nothing of the framework's own.
    const isFrameworkSet = codes.some(
      (code) => new RegExp(String.raw`[."']${setting}\b|jinja_options`).test(code) && code.includes(setting),
    );
    const values = new Set([
      ...given,
      ...codes.flatMap((code) => valuesOfEnvironments(code, setting)),
      ...(hasDefaults && !isFrameworkSet ? [false] : []),
    ]);
    const [value] = values;
    if (values.size === 1 && value !== undefined) draft.set("jinja", option, value);
  }
}
