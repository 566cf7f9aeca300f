import { basename, dirname, join } from "node:path";
import { batched, type Result } from "../batch.ts";
import { CONFIG_NAMES } from "../config-names.ts";
import { foldersUpFrom } from "../find-program.ts";
import type { Request } from "../request.ts";
import { ConfigFiles, tryRead, valueInToml } from "../scratch/config-files.ts";
import { batchKeyOf, formatCopies, isInside } from "../scratch/copies.ts";

// rustfmt works on one core.
const LIMITS = { mostItems: 100, mostCharacters: 1_000_000 };
const SKIPPED_MODULE =
  /#\[(?:cfg_attr\([^\]]*)?rustfmt(?:::|_)skip\)?\]\s*(?:#\[.*\]\s*|\/\/.*\s*)*(?:pub(?:\([^)]*\))?\s+)?mod\s+(\w+)\s*;/g;

/** What `cargo fmt` would pass for the files of a folder. */
function editionIn(folder: string, configs: ConfigFiles): string | undefined {
  const manifests = configs.above(folder).filter(({ path }) => basename(path) === "Cargo.toml");
  const findValue = (...keys: string[]): unknown =>
    manifests.map(({ text }) => valueInToml(text, ...keys)).find((value) => value !== undefined);
  const manifest = findValue("package");
  if (manifest === undefined) return undefined;
  const { edition = "2015" } = Object(manifest);
  const inherited = typeof edition === "string" ? edition : findValue("workspace", "package", "edition");
  return typeof inherited === "string" ? inherited : undefined;
}

export const isFirstEdition = (folder: string): boolean =>
  (editionIn(folder, new ConfigFiles(["Cargo.toml"])) ?? "2015") === "2015";

/** The file that marks this one's module, or a module above it, with `#[rustfmt::skip]`. */
function findSkipper(
  { context: { file, directory } }: Request,
  skippedBy: (path: string) => string[],
): string | undefined {
  const modules = foldersUpFrom(file.replace(/\.rs$/, "")).filter((module) => isInside(directory, dirname(module)));
  for (const module of modules) {
    const folder = dirname(module);
    const parents = [`${folder}.rs`, ...["mod.rs", "lib.rs", "main.rs"].map((name) => join(folder, name))];
    const skipper = parents.find((parent) => skippedBy(parent).includes(basename(module)));
    if (skipper !== undefined) return skipper;
  }
  return undefined;
}

function onceForEach<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key) as Value;
}

async function formatByEdition(requests: Request[]): Promise<Result[]> {
  const configs = new ConfigFiles(CONFIG_NAMES.rustfmt);
  const hasEdition = requests[0].program.command.some((word) => word.startsWith("--edition"));
  const editionOf = onceForEach((folder) => (hasEdition ? undefined : editionIn(folder, configs)));
  const skippedBy = onceForEach((path) =>
    [...(tryRead(path)?.text ?? "").matchAll(SKIPPED_MODULE)].map(([, name]) => name),
  );

  const byEdition = new Map<string | undefined, Request[]>();
  for (const request of requests) {
    const edition = editionOf(dirname(request.context.file));
    const skipper = findSkipper(request, skippedBy);
    if (skipper === undefined) byEdition.set(edition, [...(byEdition.get(edition) ?? []), request]);
    else request.context.dependsOn?.(skipper);
  }

  const results = new Map<Request, Result>();
  for (const [edition, group] of byEdition) {
    // Each module is a file of its own to the host, so rustfmt is not to look for those that a file declares.
    const flags = ["--config", "skip_children=true", "--color", "never", ...(edition ? ["--edition", edition] : [])];
    const outputs = await formatCopies(group, {
      configs,
      extension: ".rs",
      argumentsFor: (copies) => [...flags, ...copies],
    });
    group.forEach((request, index) => results.set(request, outputs[index]));
  }
  return requests.map((request) => results.get(request) ?? request.text);
}

const formatInBatch = batched(formatByEdition, LIMITS);

export const runRustfmt = (request: Request): Promise<string> => formatInBatch(batchKeyOf(request), request);
