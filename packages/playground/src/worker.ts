import { fileDiagnostic, messageOf, type Outcome } from "@dotfmt/core";
import { format, type Request } from "./formatting.ts";

const toOutcome = (error: unknown): Outcome => ({
  status: "failed",
  failure: "input",
  diagnostics: [fileDiagnostic("error", messageOf(error))],
});

self.onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
  self.postMessage(await Promise.resolve(data).then(format).catch(toOutcome));
};
