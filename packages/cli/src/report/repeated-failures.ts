import type { FileResult } from "@dotfmt/host";

const PLUGIN_FAILURE = /^(?:plugin "[^"]+" failed: |cannot import ")/;

function pluginFailureOf({ status, diagnostics }: FileResult): string | undefined {
  const isAlone = status === "failed" && diagnostics.length === 1;
  return isAlone && PLUGIN_FAILURE.test(diagnostics[0].message) ? diagnostics[0].message : undefined;
}

/** A plugin or a config that lacks something fails every file in the same words. Only the first of them keeps that message. */
export function foldRepeatedFailures(results: readonly FileResult[]): FileResult[] {
  const counts = new Map<string | undefined, number>();
  for (const message of results.map(pluginFailureOf)) counts.set(message, (counts.get(message) ?? 0) + 1);
  const shown = new Set<string>();
  return results.map((result) => {
    const message = pluginFailureOf(result);
    const others = (counts.get(message) ?? 0) - 1;
    if (message === undefined || others === 0) return result;
    if (shown.has(message)) return { ...result, diagnostics: [] };
    shown.add(message);
    const more = `${others} more ${others === 1 ? "file fails" : "files fail"} in the same way; --verbose lists them`;
    return { ...result, diagnostics: [{ ...result.diagnostics[0], message: `${message}\n${more}` }] };
  });
}
