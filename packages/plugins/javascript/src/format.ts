import { assertShallow, endLike, runOxfmt } from "@dotfmt/oxfmt";
import { loadOnce } from "@dotfmt/plugin";
import { fileNameFor } from "./dialect.ts";
import type { ScriptContext } from "./options.ts";
import { mayHoldRegion } from "./templates/tags.ts";

const loadTemplates = loadOnce(() => import("./templates/format-templates.ts"));

export async function formatScript(source: string, context: ScriptContext): Promise<string> {
  const fileName = fileNameFor(context);
  const formatCode = (text: string): Promise<string> => runOxfmt(fileName, text, context, context.options);
  await assertShallow(fileName, source);
  const code = await formatCode(source);
  if (!mayHoldRegion(code, context)) return endLike(source, code, context);
  return endLike(source, await (await loadTemplates()).formatTemplates(code, source, context, formatCode), context);
}
