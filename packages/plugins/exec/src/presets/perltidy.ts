import { batched } from "../batch.ts";
import { pipe, type Request } from "../request.ts";
import { Refusal } from "../run-program.ts";

const FLAGS = ["--standard-output", "--standard-error-output", "--nobackup-and-modify-in-place", "--converge"];
// A region need not end in a semicolon, so one follows it, between comments that keep it on a line of its own.
const SEPARATOR = "\n#dotfmt-end\n;\n#dotfmt-start\n";
const SEPARATOR_AFTERWARDS = /^[ \t]*#dotfmt-end\s+(?:;\s+)?#dotfmt-start\n/m;

const trimBlankLines = (text: string): string => text.replace(/^\n+/, "").trimEnd();

async function tidyTogether(requests: readonly Request[]): Promise<string[]> {
  const text = `${requests.map((request) => request.text.trim()).join(SEPARATOR)}\n`;
  const room = requests.reduce((most, { context }) => Math.max(most, context.lineLength), 0);
  const output = await pipe({ ...requests[0], text }, [
    ...FLAGS,
    `--maximum-line-length=${room}`,
    "--starting-indentation-level=0",
  ]);
  const results = output.split(SEPARATOR_AFTERWARDS);
  if (results.length !== requests.length) throw new Refusal("perltidy ran one region into the next", "");
  return results.map((result) => `${trimBlankLines(result)}\n`);
}

/** Halves a refused batch until the regions at fault stand alone. */
async function tidyRegions(requests: Request[]): Promise<(string | Error)[]> {
  try {
    return await tidyTogether(requests);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (requests.length === 1) return [error];
    const middle = requests.length >> 1;
    return (await Promise.all([requests.slice(0, middle), requests.slice(middle)].map(tidyRegions))).flat();
  }
}

const tidyRegion = batched(tidyRegions);

/** A file gets a call of its own; the regions of one file share one. */
export function runPerltidy(request: Request): Promise<string> {
  const { file, sigil } = request.context;
  return sigil === undefined ? pipe(request, FLAGS) : tidyRegion(file, request);
}
