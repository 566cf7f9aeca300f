import { basename } from "node:path";
import { batched } from "../batch.ts";
import type { Request } from "../request.ts";
import { ConfigFiles } from "../scratch/config-files.ts";
import { batchKeyOf, formatCopies, isInside, MOST_NAMED_COPIES } from "../scratch/copies.ts";

const USUAL_SHEBANG = /^#!\s?\/(?:usr\/)?bin\/(?:env\s+)?(?:sh|bash|mksh)\s/;
// To shfmt, `git clone <url> here` has two redirections, and what follows a prompt or a column of output is a command.
const NOT_A_SCRIPT = /^\s*[$%>❯➜] |(?<!<)<[\w.][^<>\n]*(?<![ \d])>/m;

/** Only a search by shfmt heeds `ignore` in `.editorconfig`, but a search passes over some scripts. */
function isFoundBySearch({ text, context: { sigil, file, directory } }: Request): boolean {
  const name = basename(file);
  const isScript = name.includes(".") ? /^[^.].*\.(?:sh|bash)$/.test(name) : USUAL_SHEBANG.test(text);
  return sigil === undefined && isScript && isInside(directory, file);
}

const formatInBatch = batched(
  (requests: Request[]) =>
    formatCopies(requests, {
      configs: new ConfigFiles([".editorconfig"]),
      extension: ".sh",
      argumentsFor: (copies, folder) => ["-w", ...(isFoundBySearch(requests[0]) ? [folder] : copies)],
    }),
  { mostItems: MOST_NAMED_COPIES },
);

export async function runShfmt(request: Request): Promise<string> {
  if (request.context.sigil !== undefined && NOT_A_SCRIPT.test(request.text)) return request.text;
  return formatInBatch(batchKeyOf(request, isFoundBySearch(request)), request);
}
