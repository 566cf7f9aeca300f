import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isRecord, messageOf } from "@dotfmt/core";
import { pathFrom } from "../../files/paths.ts";
import { parserFor } from "../data-formats.ts";
import type { Draft } from "../draft.ts";
import type { Table } from "../loose-values.ts";
import { nameOf } from "../project-paths.ts";

const MOST_LINKS = 5;

async function readCode(draft: Draft, file: string, source: string): Promise<unknown> {
  await (await import("@dotfmt/oxfmt")).assertShallow(nameOf(file), source);
  const { program, errors } = (await import("oxc-parser")).parseSync(nameOf(file), source);
  if (errors.length > 0) throw new Error(`it does not parse: ${errors[0].message}`);
  const literal = (await import("./literal-config.ts")).readLiteralExport(program);
  if (literal !== undefined) return literal;
  if (!draft.isRequested) throw new Error("only fmt --init runs a config");
  const stripped = file.endsWith("ts") ? (await import("./strip-types.ts")).stripTypes(source, program) : undefined;
  return (await import("./run-config.ts")).runConfig(join(draft.survey.root, file), stripped);
}

async function readValue(draft: Draft, file: string): Promise<unknown> {
  const source = draft.survey.read(file);
  if (/\.[cm]?[jt]s$/.test(file)) return readCode(draft, file, source);
  try {
    return (await parserFor(file)(source)) ?? {};
  } catch (error) {
    throw new Error(`it does not parse: ${messageOf(error)}`, { cause: error });
  }
}

/** The file that `specifier`, a path or a package, stands for in the config `from`. It may be a workspace's. */
export async function resolveShared({ survey }: Draft, from: string, specifier: string): Promise<string> {
  const importer = join(survey.root, from);
  const { moduleResolve } = await import("import-meta-resolve");
  const [, name, rest] = /^((?:@[^/]+\/)?[^/]*)(.*)$/s.exec(specifier) ?? [];
  const workspaces = survey
    .named("package.json")
    .filter((file) => /"name"\s*:\s*"([^"]+)"/.exec(survey.read(file))?.[1] === name)
    .map((file) => join(survey.root, file));
  const attempts = [
    () => fileURLToPath(moduleResolve(specifier, pathToFileURL(importer))),
    () => createRequire(importer).resolve(specifier),
    () => createRequire(importer).resolve(`./${specifier}`),
    ...workspaces.flatMap((manifest) => [
      () => fileURLToPath(moduleResolve(specifier, pathToFileURL(manifest))),
      () => createRequire(manifest).resolve(`${dirname(manifest)}${rest}`),
    ]),
  ];
  for (const attempt of attempts) {
    try {
      return pathFrom(survey.root, attempt());
    } catch {
      continue;
    }
  }
  throw new Error(`it names "${specifier}", which is not installed`);
}

/**
 * The settings in a tool's config, or in `given`, which is a part of that file. A string names a shared config.
 * Where they cannot be had, the draft says why.
 */
export async function readSettings(
  draft: Draft,
  tool: string,
  file: string,
  given?: unknown,
): Promise<Table | undefined> {
  try {
    let [from, value] = [file, given ?? (await readValue(draft, file))];
    for (let links = 0; typeof value === "string" && links < MOST_LINKS; links++) {
      from = await resolveShared(draft, from, value);
      value = await readValue(draft, from);
    }
    if (isRecord(value)) return value;
    throw new Error("it holds no table of settings");
  } catch (error) {
    noteUnread(draft, tool, file, error);
    return undefined;
  }
}

export function noteUnread(draft: Draft, tool: string, file: string, error: unknown): void {
  const [reason] = messageOf(error).replaceAll(join(draft.survey.root, "/"), "").split("\n");
  draft.leftovers.add(`${tool}'s settings in ${file}, as ${reason.slice(0, 200).replace(/[.:]$/, "")}`);
}
