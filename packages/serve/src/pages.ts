import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";

export interface Page {
  readonly type: string;
  readonly body: Buffer;
}

const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** The playground's files by their URL paths. They are read once, so that no request names a file on the disk. */
export function readPages(folder: string): ReadonlyMap<string, Page> {
  const pages = readdirSync(folder).map((name): [string, Page] => [
    name === "index.html" ? "/" : `/${name}`,
    { type: `${TYPES[extname(name)] ?? "text/plain"}; charset=utf-8`, body: readFileSync(join(folder, name)) },
  ]);
  return new Map(pages);
}
