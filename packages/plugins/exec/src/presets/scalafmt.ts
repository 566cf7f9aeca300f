import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { batched } from "../batch.ts";
import { foldersUpFrom } from "../find-program.ts";
import { pipe, type Request } from "../request.ts";
import { Refusal } from "../run-program.ts";
import { withScratchFolder } from "../scratch/scratch-folder.ts";

function findConfig(directory: string): string {
  const config = foldersUpFrom(directory)
    .map((folder) => join(folder, ".scalafmt.conf"))
    .find(existsSync);
  if (config === undefined)
    throw new Error(`scalafmt needs a .scalafmt.conf, and there is none in or above ${directory}`);
  return config;
}

/** A copy keeps its path within the project, which the config's `fileOverride` patterns look at. */
function copyPathFor({ context }: Request, folder: string, config: string): string {
  const inProject = relative(dirname(config), context.file)
    .split(/[\\/]/)
    .filter((part) => part !== ".." && !part.endsWith(":"));
  return join(folder, ...inProject) + (context.sigil === undefined ? "" : ".sc");
}

async function formatCopies(requests: Request[], scratch: string): Promise<(string | Error)[]> {
  const config = findConfig(requests[0].context.directory);
  const copies = requests.map((request, index) => copyPathFor(request, join(scratch, String(index)), config));
  const failures = new Map<string, Error>();
  // What a run that failed has written is not trusted, so the files that it did not blame get another.
  for (let left = copies; left.length > 0; left = left.filter((copy) => !failures.has(copy))) {
    for (const copy of left) {
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, requests[copies.indexOf(copy)].text);
    }
    try {
      await pipe({ ...requests[0], text: "" }, ["--non-interactive", "--config", config, ...left]);
      break;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const blamed = left.filter((copy) => error.report.includes(copy));
      if (blamed.length === 0) throw error;
      for (const copy of blamed) failures.set(copy, describeFailure(error.report, copy));
    }
  }
  return copies.map((copy) => failures.get(copy) ?? readFileSync(copy, "utf8"));
}

/** The host reads the `line` of an error. */
function describeFailure(report: string, copy: string): Error {
  const [said] = report.slice(report.indexOf(copy) + copy.length).split("\n", 1);
  const place = /^:(\d+): (?:error: )?/.exec(said);
  const error = new Error(`scalafmt: ${said.slice(place?.[0].length).replace(/^: /, "")}`);
  return place ? Object.assign(error, { line: Number(place[1]) }) : error;
}

const formatInBatch = batched(
  (requests: Request[]) => withScratchFolder((scratch) => formatCopies(requests, scratch)),
  { mostItems: 200 },
);

/** A JVM starts slowly, so the texts in hand share one call, as scratch copies: scalafmt never writes a real file. */
export const runScalafmt = (request: Request): Promise<string> => formatInBatch(request.context.directory, request);
