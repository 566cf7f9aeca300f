import { pathToFileURL } from "node:url";
import { isRecord } from "@dotfmt/core";

export interface ImportedModule {
  readonly importedAt: number;
  hasFailed: boolean;
}

/** The plugins and script configs that this thread has imported, by path. */
export const importedModules: Map<string, ImportedModule> = new Map();

/** Node never imports a URL twice, so a module that was edited gets a query for its next import. */
export const reloadQueries: Map<string, string> = new Map();

/** Imports the default export of a user's module. */
export async function importDefault(path: string): Promise<unknown> {
  const record = importedModules.get(path) ?? { importedAt: Date.now(), hasFailed: false };
  importedModules.set(path, record);
  try {
    (await import("./module-needs.ts")).provideFor(path);
    const url = pathToFileURL(path).href + (reloadQueries.get(path) ?? "");
    const { default: exported }: { default?: unknown } = await import(url);
    // TypeScript compiled to CommonJS puts the default export one level down.
    return isRecord(exported) && exported.__esModule === true ? exported.default : exported;
  } catch (error) {
    record.hasFailed = true;
    throw error;
  }
}
