import { Dispatcher, formatText } from "@dotfmt/core";

/** The outcome of a strict run on one text. `settings` holds `{ options, layout }` under each plugin's name. */
export function outcomeWith(plugins, file, source, settings = {}, request = {}) {
  return formatText(source, { dispatcher: new Dispatcher(plugins, settings), file, strict: true, ...request });
}

/** The formatted text. Throws unless it is proved equivalent and stable. */
export async function formatWith(plugins, file, source, settings = {}, request = {}) {
  const outcome = await outcomeWith(plugins, file, source, settings, request);
  if (outcome.status === "changed") return outcome.output;
  if (outcome.status === "unchanged") return source;
  const [{ line, column, message } = { message: "no plugin claims it" }] = outcome.diagnostics;
  throw new Error(`${file}:${line}:${column}: ${message}`);
}

/** Whether the guard stops the first plugin from turning `source` into `damaged`. */
export async function guardStops([plugin, ...others], file, source, damaged, settings = {}) {
  const damaging = { ...plugin, format: () => damaged };
  const outcome = await outcomeWith([damaging, ...others], file, source, settings, { strict: false });
  if (outcome.status === "failed" && outcome.failure === "input") throw new Error(outcome.diagnostics[0].message);
  return outcome.status === "failed";
}
