// Node's hooks for a user's modules. Where Node runs hooks on a thread of their own, it loads this file there.
import { readFileSync } from "node:fs";
import type { LoadHook, ResolveFnOutput, ResolveHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import { lentEntry } from "./own-package.ts";

/** Works as a synchronous hook and as an asynchronous one. */
export function resolve<Found>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Found,
): Found | ResolveFnOutput {
  const { parentURL } = context;
  const lent = parentURL?.startsWith("file:") ? lentEntry(specifier, fileURLToPath(parentURL)) : undefined;
  return lent ? { url: lent.href, shortCircuit: true } : next(specifier, context);
}

/** Keeps each line where it was, and each import but `import type`, as Node's own stripping does. */
async function stripTypes(path: string): Promise<string> {
  const { transform } = await import("sucrase");
  const source = readFileSync(path, "utf8");
  try {
    return transform(source, { transforms: ["typescript"], disableESTransforms: true, keepUnusedImports: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { readonly loc?: { line: number; column: number } };
    if (!loc) throw error;
    throw Object.assign(new SyntaxError(message), { stack: `${message}\n    at ${path}:${loc.line}:${loc.column}` });
  }
}

/** Reads TypeScript where neither Node nor the user's own loader does. */
export const load: LoadHook = async (url, context, next) => {
  try {
    return await next(url, context);
  } catch (error) {
    const isUnknown = (error as NodeJS.ErrnoException).code === "ERR_UNKNOWN_FILE_EXTENSION";
    if (!isUnknown || !/^file:[^?]*\.m?ts(?:\?|$)/.test(url)) throw error;
    return { format: "module", source: await stripTypes(fileURLToPath(url)), shortCircuit: true };
  }
};
