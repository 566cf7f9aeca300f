import { batched } from "../batch.ts";
import { pipe, type Request } from "../request.ts";
import { batchKeyOf, formatCopies, MOST_NAMED_COPIES } from "../scratch/copies.ts";

const formatInBatch = batched(
  (requests: Request[]) => formatCopies(requests, { extension: ".go", argumentsFor: (copies) => ["-w", ...copies] }),
  { mostItems: MOST_NAMED_COPIES },
);

/** gofmt takes a fragment, which has no `package` line, only on standard input. */
export const runGofmt = (request: Request): Promise<string> =>
  request.context.sigil === undefined ? formatInBatch(batchKeyOf(request), request) : pipe(request);
