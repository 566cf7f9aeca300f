import { assertShallow, endLike, runOxfmt, type Style } from "@dotfmt/oxfmt";
import { loadOnce } from "@dotfmt/plugin";
import { fileNameFor } from "./dialect.ts";
import type { ScriptContext } from "./options.ts";
import { mayHoldRegion } from "./templates/tags.ts";

const loadTemplates = loadOnce(() => import("./templates/format-templates.ts"));

/** In an HTML attribute, strings take the other quote. Statements keep their semicolons, which Vue looks for. */
function styleFor({ options, modifiers }: ScriptContext): Style {
  if (modifiers !== "double-quoted" && modifiers !== "single-quoted") return options;
  return { ...options, singleQuote: modifiers === "double-quoted", semi: true };
}

export async function formatScript(source: string, context: ScriptContext): Promise<string> {
  const fileName = fileNameFor(context);
  const style = styleFor(context);
  const formatCode = (text: string): Promise<string> => runOxfmt(fileName, text, context, style);
  await assertShallow(fileName, source);
  const code = await formatCode(source);
  if (!mayHoldRegion(code, context)) return endLike(source, code, context);
  return endLike(source, await (await loadTemplates()).formatTemplates(code, source, context, formatCode), context);
}
