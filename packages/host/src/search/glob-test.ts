import { isAbsolute } from "node:path";
import { pathFrom } from "../files/paths.ts";

/** Tests a file against a config's globs. One that names a folder covers all that is in it, and `!` takes files back out. */
export async function createGlobTest(directory: string, globs: readonly string[]): Promise<(file: string) => boolean> {
  const patterns = globs
    .map((pattern) =>
      (isAbsolute(pattern) ? pathFrom(directory, pattern) : pattern).replace(/^\.\//, "").replace(/\/$/, ""),
    )
    .filter((pattern) => pattern !== "");
  if (patterns.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const compile = (list: string[]): ((path: string) => boolean) =>
    picomatch(
      list.flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true, flags: "s" },
    );
  const covered = compile(patterns.filter((pattern) => !pattern.startsWith("!")));
  const spared = compile(patterns.filter((pattern) => /^!./.test(pattern)).map((pattern) => pattern.slice(1)));
  return (file) => {
    const path = pathFrom(directory, file);
    return covered(path) && !spared(path);
  };
}
