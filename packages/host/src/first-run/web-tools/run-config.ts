import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { codeOf } from "../../files/file-error.ts";
import { tableOf } from "../loose-values.ts";

const MOST_SECONDS = 5;

/** Hands Node a source of ours in place of one file's. */
const HOOKS = `
  let given;
  export const initialize = (data) => void (given = data);
  export const load = (url, context, next) =>
    url === given.url ? { format: given.format, source: given.source, shortCircuit: true } : next(url, context);
`;

// The answer has a descriptor of its own, since the config may print.
const RUNNER = `
  const { readFileSync, writeFileSync } = require("node:fs");
  const { hooks, ...data } = JSON.parse(readFileSync(0, "utf8"));
  const answer = (result) => {
    writeFileSync(3, JSON.stringify(result, (_, value) => (value === Infinity ? Number.MAX_VALUE : value)));
    process.exit(0);
  };
  if (data.source !== undefined) require("node:module").register(hooks, { data });
  const nameOf = (plugin) => (typeof plugin === "string" ? plugin : "one given as code");
  import(data.url)
    .then((module) => module.default)
    .then((value) => answer({ value: Array.isArray(value?.plugins) ? { ...value, plugins: value.plugins.map(nameOf) } : value }))
    .catch((error) => answer({ error: String(error?.message ?? error) }));
`;

/**
 * Runs a config in a process of its own, and returns its default export. `source` stands in for the file's text.
 * Throws, with the reason, where it fails, exits or hangs.
 */
export function runConfig(path: string, source?: string): unknown {
  const request = {
    url: pathToFileURL(path).href,
    source,
    format: /^\s*(?:import|export)\b/m.test(source ?? "") ? "module" : "commonjs",
    hooks: `data:text/javascript,${encodeURIComponent(HOOKS)}`,
  };
  const { output, error, status, signal } = spawnSync(process.execPath, ["--input-type=commonjs", "--eval", RUNNER], {
    cwd: dirname(path),
    input: JSON.stringify(request),
    stdio: ["pipe", "ignore", "ignore", "pipe"],
    timeout: MOST_SECONDS * 1000,
    killSignal: "SIGKILL",
  });
  const text = output?.[3]?.toString() ?? "";
  if (codeOf(error) === "ETIMEDOUT") throw new Error(`it did not finish in ${MOST_SECONDS} seconds`);
  if (error) throw error;
  if (text === "") throw new Error(`it ended with ${signal ?? `status ${status}`} before it gave its settings`);
  const answer = tableOf(JSON.parse(text));
  if (answer.error !== undefined) throw new Error(`it failed: ${answer.error}`);
  return answer.value;
}
