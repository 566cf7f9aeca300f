import type { Context } from "@dotfmt/plugin";
import { policyOf } from "../fence-policy.ts";
import type { Code } from "./meaning.ts";

/** The plugins that may format a piece of code. Without a sigil it is exact. */
export function sigilOf(code: Code, context: Context): string | undefined {
  if (code.type === "mdxjsEsm") return context.canEmbed("jsx") ? "jsx" : undefined;
  return policyOf(`${code.lang ?? ""} ${code.meta ?? ""}`, code.value, false, context).sigil;
}
