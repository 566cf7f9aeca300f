import { isAbsolute } from "node:path";
import { pathFrom } from "./paths.ts";

/** Tests a file against a config's `excludes`. A pattern that names a folder covers all that is in it. */
export async function createExclusion(
  directory: string,
  excludes: readonly string[],
): Promise<(file: string) => boolean> {
  const patterns = excludes
    .map((pattern) =>
      (isAbsolute(pattern) ? pathFrom(directory, pattern) : pattern).replace(/^\.\//, "").replace(/\/$/, ""),
    )
    .filter((pattern) => pattern !== "");
  if (patterns.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const compile = (globs: string[]): ((path: string) => boolean) =>
    picomatch(
      globs.flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true, flags: "s" },
    );
  const excluded = compile(patterns.filter((pattern) => !pattern.startsWith("!")));
  const spared = compile(patterns.filter((pattern) => /^!./.test(pattern)).map((pattern) => pattern.slice(1)));
  return (file) => {
    const path = pathFrom(directory, file);
    return excluded(path) && !spared(path);
  };
}
