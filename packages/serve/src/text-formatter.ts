import { availableParallelism } from "node:os";
import { formatContent, type RunOptions } from "@dotfmt/host";
import { type FixedRules, withOption, WorkerStore } from "@dotfmt/host/live";
import type { FormatRequest } from "./read-request.ts";
import { Refusal } from "./refusal.ts";

/** mojofmt's clients name no file. */
const USUAL_PATH = "template.html.ep";
const USUAL_TIMEOUT_SECONDS = 10;
/** More than there are cores, so that a text that hangs does not hold up the others. */
const SPARE_WORKERS = 2;

/** Formats each text on a worker, which can be stopped whatever a plugin does. */
export class TextFormatter {
  private readonly rules: FixedRules;
  private readonly options: RunOptions;

  constructor(rules: FixedRules, options: RunOptions) {
    this.rules = rules;
    const workers = new WorkerStore(options.jobs ?? availableParallelism() + SPARE_WORKERS);
    this.options = { ...options, workers, timeoutSeconds: options.timeoutSeconds ?? USUAL_TIMEOUT_SECONDS };
  }

  async format({ text, path = USUAL_PATH, removesEmptyLines }: FormatRequest): Promise<string> {
    const selected = this.rules.select(path);
    if (!selected) throw new Refusal(400, '"path" must not lead out of the project');
    if (selected.skipped === "unclaimed") throw new Refusal(400, "no plugin formats a file of this name");
    if (selected.skipped) return text;
    const file = removesEmptyLines ? withOption(selected, "keepBlankLines", 0) : selected;
    const { status, output, diagnostics } = await formatContent(file, text, this.options);
    if (status === "changed" || status === "unchanged") return output ?? text;
    const [{ message, line, column }] = diagnostics;
    throw new Refusal(422, `${path}:${line}:${column}: ${message}`, { place: { line, column } });
  }
}
