// These take paths from the project's root, with forward slashes. The root itself is "".

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

export const within = (folder: string, path: string): string => (folder === "" ? path : `${folder}/${path}`);

export const isBelow = (folder: string, path: string): boolean => folder === "" || path.startsWith(`${folder}/`);

/** Takes a path that is below the folder. */
export const below = (folder: string, path: string): string => (folder === "" ? path : path.slice(folder.length + 1));

/** With its dot. A name like `.babelrc` has none. */
export const extensionOf = (path: string): string => /(?<=[^/])\.[^./]+$/.exec(path)?.[0] ?? "";

/** The folders that hold a path, from the root down. */
export function foldersAbove(path: string): string[] {
  const folders = [""];
  for (let slash = path.indexOf("/"); slash !== -1; slash = path.indexOf("/", slash + 1))
    folders.push(path.slice(0, slash));
  return folders;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key | undefined): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
