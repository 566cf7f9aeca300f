import { dirname, resolve } from "node:path";
import { batched } from "../batch.ts";
import { CONFIG_NAMES } from "../config-names.ts";
import type { Request } from "../request.ts";
import { ConfigFiles, type Includes, valueInToml } from "../scratch/config-files.ts";
import { batchKeyOf, formatCopies, isInside, MOST_NAMED_COPIES } from "../scratch/copies.ts";

const FLAGS = ["--no-cache", "--force-exclude", "--no-respect-gitignore"];

const extended: Includes = ({ path, text }) => {
  if (!text.includes("extend")) return [];
  const base = valueInToml(text, ...(path.endsWith("pyproject.toml") ? ["tool", "ruff"] : []), "extend");
  return typeof base === "string" ? [resolve(dirname(path), base)] : [];
};

/** Whether a config for the files of a folder has ruff format the code in docstrings. */
export const formatsExamples = (folder: string): boolean =>
  new ConfigFiles(CONFIG_NAMES.ruff, extended)
    .above(folder)
    .some(({ text }) => /^[^#\n]*docstring-code-format\s*=\s*true/m.test(text));

/** Only a search by ruff heeds `include`, and the excludes of a config that is above a nearer one. */
const isFoundBySearch = ({ context: { sigil, file, directory } }: Request): boolean =>
  sigil === undefined && /\.pyi?$/.test(file) && isInside(directory, file);

const formatInBatch = batched(
  (requests: Request[]) =>
    formatCopies(requests, {
      configs: new ConfigFiles(CONFIG_NAMES.ruff, extended),
      extension: ".py",
      argumentsFor: (copies, folder) => [
        ...(requests[0].program.command.includes("format") ? [] : ["format"]),
        ...FLAGS,
        ...(isFoundBySearch(requests[0]) ? [folder] : copies),
      ],
    }),
  { mostItems: MOST_NAMED_COPIES },
);

export const runRuff = (request: Request): Promise<string> =>
  formatInBatch(batchKeyOf(request, isFoundBySearch(request)), request);
