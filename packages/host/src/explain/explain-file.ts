import { dirname, join } from "node:path";
import { isRecord, LAYOUT_SPECS, type LayoutSettings, type Member, resolveLayout } from "@dotfmt/core";
import type { ConfigFile } from "../config/config-file.ts";
import type { Config } from "../config/config-tree.ts";
import { EditorConfigs } from "../config/editorconfig.ts";
import { findConfigIn } from "../config/find-config.ts";
import { type Layer, listingLayers } from "../config/layers.ts";
import { describeMissingDeps } from "../config/missing-deps.ts";
import { describeProjectFiles, describeReadings } from "./readings.ts";
import { decode } from "../files/encoding.ts";
import { describeFileError } from "../files/file-error.ts";
import { createGlobTest } from "../search/glob-test.ts";
import { contains, isFolder, pathFrom, upwardFrom } from "../files/paths.ts";
import { readSource } from "../files/read-source.ts";
import { type SelectedFile, selectFile, selectFiles } from "../search/select-files.ts";
import { Walker } from "../search/walk.ts";
import type { Project } from "../config/project.ts";
import { UserError } from "../config/user-error.ts";

export interface Setting {
  readonly name: string;
  readonly value: unknown;
  readonly origin: string;
}

/** All that decides one file's fate, in words for the user. Paths are relative to the working folder. */
export interface Explanation {
  readonly file: string;
  readonly config: string;
  /** Whether it is formatted, or why not. */
  readonly verdict: string;
  /** The entries of `overrides` that match, from the weakest to the strongest. */
  readonly overrides: readonly string[];
  readonly notes: readonly string[];
  /** The suffix that picked the chain. */
  readonly extension: string | undefined;
  readonly chain: readonly { readonly name: string; readonly settings: readonly Setting[] }[];
  /** What the chain takes the text to be, and why. */
  readonly readings: readonly string[];
  readonly projectFiles: readonly string[];
  /** For each list of plugins, the sigils that go to it. */
  readonly sigils: ReadonlyMap<string, readonly string[]>;
}

async function placeIn({ file, keys }: Layer, inner: readonly string[], cwd: string): Promise<string> {
  if (file.isDetected) return "detected";
  const { place } = await file.errorAt([...keys, ...inner], "", true);
  return `${pathFrom(cwd, place?.path ?? file.path)}:${place?.position?.line ?? 1}`;
}

/** Where the configs set a key: the strongest place for a scalar, and every place that counts for a list or map. */
async function findOrigins(config: Config, plugin: string, key: string, cwd: string): Promise<string[]> {
  const origins: string[] = [];
  let replacedIn: ConfigFile | undefined;
  for (const layer of config.layers.toReversed()) {
    const own = layer.rules.options?.[plugin]?.[key];
    const value = own ?? (Object.hasOwn(LAYOUT_SPECS, key) ? layer.rules[key as keyof LayoutSettings] : undefined);
    if (value === undefined || layer.file === replacedIn) continue;
    origins.push(await placeIn(layer, own === undefined ? [key] : ["options", plugin, key], cwd));
    if (!Array.isArray(value) && !isRecord(value)) break;
    if (layer.files && Array.isArray(value)) replacedIn = layer.file;
  }
  return origins;
}

function describeOverrides({ layers }: Config, cwd: string): Promise<string[]> {
  const listing = listingLayers(layers);
  const described = layers
    .filter((layer) => layer.files)
    .map(async (layer) => {
      const globs = (layer.files ?? []).map((glob) => JSON.stringify(glob)).join(", ");
      const lists = layer.rules.plugins && listing.includes(layer) ? ", which lists the plugins" : "";
      return `${globs} in ${await placeIn(layer, ["files"], cwd)}${lists}`;
    });
  return Promise.all(described);
}

async function explainSettings(
  { path, config }: SelectedFile,
  member: Member,
  cwd: string,
  flags: LayoutSettings,
): Promise<Setting[]> {
  const editorLayout = await new EditorConfigs().layoutFor(path);
  const { layout, extensions, sigils } = member.settings;
  const values = {
    ...resolveLayout(member, editorLayout, ""),
    ...layout,
    ...(extensions && { extensions }),
    ...(sigils && { sigils }),
    // The host may have added what no config can set.
    ...Object.fromEntries(Object.keys(member.plugin.options ?? {}).map((name) => [name, member.options[name]])),
  };
  const settings: Setting[] = [];
  for (const [name, value] of Object.entries(values)) {
    const key = name as keyof LayoutSettings;
    const written = (await findOrigins(config, member.plugin.name, name, cwd)).join(" + ");
    const unwritten = editorLayout?.[key] === undefined ? "default" : ".editorconfig";
    settings.push({ name, value, origin: flags[key] === undefined ? written || unwritten : "command line" });
  }
  return settings;
}

async function explainExclusion({ path, config }: SelectedFile): Promise<string> {
  for (const pattern of config.excludes) {
    if ((await createGlobTest(config.directory, [pattern]))(path)) return `"${pattern}" in excludes matches it`;
  }
  return "excludes matches it";
}

/** A file's text, which is empty where there is a problem. */
interface Content {
  readonly text: string;
  readonly problem?: string;
}

function readContent(path: string): Content {
  try {
    return decode(readSource(path).bytes) ?? { text: "", problem: "left out: it is a binary file" };
  } catch (error) {
    return { text: "", problem: `not read: ${describeFileError(error)}` };
  }
}

/** Why no search for files reaches `path`, if none does. */
function findObstacle(path: string, root: string, cwd: string): string | undefined {
  const walker = new Walker(root);
  const steps = [...upwardFrom(path)].filter((step) => step !== root && contains(root, step)).reverse();
  const hidden = steps.find((step) => walker.skips(step, step !== path));
  return hidden === undefined ? undefined : walker.describeSkip(hidden, hidden !== path, cwd);
}

async function judge(project: Project, file: SelectedFile, { problem }: Content): Promise<string> {
  const { path, config, skipped } = file;
  if (skipped === "excluded") return `left out: ${await explainExclusion(file)}`;
  if (skipped) {
    const names = config.dispatcher.members.map((member) => member.plugin.name);
    return `left out: no listed plugin claims it (listed: ${names.join(", ") || "none"})`;
  }
  if (problem) return problem;
  const missing = describeMissingDeps(path, config);
  if (missing) return `fails: ${missing.split("\n")[0]}`;
  const tree = project.rootPath === undefined ? undefined : await project.tree();
  if (!tree?.configs.some((own) => own.book === config.book)) return "formatted when named";
  if ((await selectFiles(project, [])).files.some((selected) => selected.path === path)) return "formatted";
  const obstacle = findObstacle(path, tree.root.directory, project.cwd) ?? "no glob in inputs matches it";
  return `left out unless named: ${obstacle}`;
}

function noteUnlistedConfigs({ path, config }: SelectedFile, cwd: string): string[] {
  const between = [...upwardFrom(dirname(path))].filter(
    (folder) => folder !== config.directory && contains(config.directory, folder),
  );
  return between.flatMap((folder) => {
    const unlisted = findConfigIn(folder);
    if (unlisted === undefined) return [];
    const advice = `add "${pathFrom(config.directory, folder)}" to subdirectories in ${pathFrom(cwd, config.path)}`;
    return [`${pathFrom(cwd, unlisted)} is nearer, but outside the tree; to use it, ${advice}`];
  });
}

function groupSigils({ dispatcher }: Config): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const sigil of dispatcher.sigils()) {
    const names = (dispatcher.chainForSigil(sigil) ?? []).map((member) => member.plugin.name).join(", ");
    groups.set(names, [...(groups.get(names) ?? []), sigil]);
  }
  return groups;
}

/** `flags` are the layout keys that the project was opened with. */
export async function explainFile(project: Project, name: string, flags: LayoutSettings): Promise<Explanation> {
  const { cwd } = project;
  const file = await selectFile(project, name);
  const { path, config } = file;
  if (isFolder(path)) throw new UserError("--explain takes a file, and this is a folder", { path });
  const found = file.skipped ? undefined : config.dispatcher.chainForFile(path);
  const chain = (found?.members ?? []).map(async (member) => ({
    name: member.plugin.name,
    settings: await explainSettings(file, member, cwd, flags),
  }));
  const content = readContent(path);
  const readings = found ? await describeReadings(file, content.text) : [];
  const isGuess = readings.length > 0 && content.problem !== undefined;
  const wouldBe = pathFrom(cwd, join(config.directory, ".formatter"));
  return {
    file: pathFrom(cwd, path) || ".",
    config: config.isDetected ? `none; using what fmt --init would write to ${wouldBe}` : pathFrom(cwd, config.path),
    verdict: await judge(project, file, content),
    overrides: await describeOverrides(config, cwd),
    notes: [...noteUnlistedConfigs(file, cwd), ...(isGuess ? ["the reading is that of an empty file"] : [])],
    extension: found?.extension,
    chain: await Promise.all(chain),
    readings,
    projectFiles: found ? describeProjectFiles(file, cwd) : [],
    sigils: found ? groupSigils(config) : new Map(),
  };
}
