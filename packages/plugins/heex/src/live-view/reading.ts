import type { Context, ProjectFile, Reading } from "@dotfmt/plugin";
import { rememberRecent } from "@dotfmt/text";
import type { HeexOptions } from "../options.ts";
import { type Mention, readDependency, readLock } from "./mix-files.ts";
import { Braces } from "./versions.ts";

type Evidence = Pick<Context<HeexOptions>, "options" | "projectFiles">;

interface Finding {
  readonly braces: Braces;
  readonly evidence: string;
}

// Every template and sigil of a project asks about the same few files. Null stands for no mention.
const lockOf = rememberRecent((text) => readLock(text) ?? null);
const dependencyOf = rememberRecent((text) => readDependency(text) ?? null);

const folderOf = ({ path }: ProjectFile): string => path.replace(/mix\.\w+$/, "");

const findingOf = (name: string, { braces, claim }: Mention): Finding => ({ braces, evidence: `${name} ${claim}` });

/** The lock says what runs. `mix.exs` speaks where no lock does, or where the two disagree. */
function findInProject(files: readonly ProjectFile[]): Finding | undefined {
  const lock = files.find(({ path }) => path.endsWith("mix.lock"));
  const project = files.find(
    (file) =>
      file.path.endsWith("mix.exs") &&
      (lock === undefined || folderOf(file).length >= folderOf(lock).length) &&
      dependencyOf(file.text) !== null,
  );
  const entry = lock && lockOf(lock.text);
  const locked = entry ? findingOf("mix.lock", entry) : undefined;
  const dependency = project && dependencyOf(project.text);
  if (!dependency) return locked;

  const asked = findingOf("mix.exs", dependency);
  // An app of an umbrella names the lock above it. Any other project inside a project has its own, or none.
  const isItsLock = lock !== undefined && (folderOf(lock) === folderOf(project) || project.text.includes("lockfile:"));
  if (!locked || !isItsLock || dependency.isPath) return asked;
  const agreed = locked.braces & asked.braces;
  if (agreed === 0) return { braces: Braces.Either, evidence: `${locked.evidence}, but ${asked.evidence}` };
  return agreed === locked.braces ? locked : asked;
}

function find({ options, projectFiles = [] }: Evidence): Finding {
  const found = findInProject(projectFiles);
  if (found === undefined) return { braces: Braces.Code, evidence: "no mix.lock or mix.exs names LiveView" };
  // The option settles a doubt. It cannot make a version that is known to be older read braces.
  if (found.braces === Braces.Either && options.migrateEexToCurlyInterpolation === true)
    return { braces: Braces.Code, evidence: "migrateEexToCurlyInterpolation is true" };
  return found;
}

export const bracesOf = (context: Evidence): Braces => find(context).braces;

const READINGS = {
  [Braces.Text]: "HEEx before LiveView 1.0, where {…} in a body is text",
  [Braces.Code]: "HEEx of LiveView 1.0 or later, where {…} in a body is code",
  [Braces.Either]: "HEEx of any LiveView, so {…} in a body stays as typed and <%= %> is not rewritten",
} as const;

export function explain(context: Evidence): Reading[] {
  const { braces, evidence } = find(context);
  return [{ reading: READINGS[braces], evidence }];
}
