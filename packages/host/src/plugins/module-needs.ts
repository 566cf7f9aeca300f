import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { moduleFiles } from "./identity.ts";
import { resolve } from "./module-hooks.ts";
import { lentEntry } from "./own-package.ts";

/** What Node's types for version 20 leave out. */
interface Loader {
  registerHooks?: (hooks: { resolve: typeof resolve }) => unknown;
  _resolveFilename(specifier: string, parent?: { filename?: string | null }, ...rest: unknown[]): string;
}

const OWN_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](dotfmt(?:\/[^"'\n]+)?)["']/g;

let isLending = false;
let hasHookThread = false;

function startHookThread(): void {
  if (!hasHookThread) process.getBuiltinModule("node:module").register(new URL("module-hooks.js", import.meta.url));
  hasHookThread = true;
}

function lendOwnPackage(): void {
  isLending = true;
  const loader = process.getBuiltinModule("node:module") as unknown as Loader;
  if (loader.registerHooks) return void loader.registerHooks({ resolve });
  startHookThread();
  // Hooks on that thread never see a `require`.
  const resolveFilename = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (specifier, parent, ...rest) => {
    const lent = parent?.filename ? lentEntry(specifier, parent.filename) : undefined;
    return lent ? fileURLToPath(lent) : resolveFilename(specifier, parent, ...rest);
  };
}

const borrowsDotfmt = (file: string): boolean =>
  [...readFileSync(file, "utf8").matchAll(OWN_IMPORT)].some(([, specifier]) => lentEntry(specifier, file));

/**
 * Readies this thread to import a user's module that is TypeScript, or that imports a dotfmt which is not installed.
 * Hooks slow every later import, so only such a module gets them. They cannot wait for its import to fail, since a
 * plugin may import its printer much later, and Node remembers a failure.
 */
export function provideFor(path: string): void {
  let files: string[];
  try {
    files = moduleFiles(path);
    if (!isLending && files.some(borrowsDotfmt)) lendOwnPackage();
  } catch {
    // The import will say what is wrong with a file that cannot be read.
    return;
  }
  const stripsTypes = "typescript" in process.features && Boolean(process.features.typescript);
  if (!stripsTypes && files.some((file) => /\.m?ts$/.test(file))) startHookThread();
}
