import { isAbsolute, join } from "node:path";

/** Where all that dotfmt remembers between runs is kept. It may be deleted at any time. */
export function cacheFolder(): string {
  const { XDG_CACHE_HOME: xdg, LOCALAPPDATA: local, HOME: given } = process.env;
  if (xdg && isAbsolute(xdg)) return join(xdg, "dotfmt");
  const home = given || process.getBuiltinModule("node:os").homedir();
  if (process.platform === "win32") return join(local ?? home, "dotfmt", "cache");
  return join(home, process.platform === "darwin" ? "Library/Caches" : ".cache", "dotfmt");
}
