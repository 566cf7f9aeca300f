import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const lent = new Set<string>();

function remove(folder: string): void {
  lent.delete(folder);
  rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
}

// The command may end while a program is still at work.
process.on("exit", () => lent.forEach(remove));

/** Lends a new folder, and removes it afterwards. */
export async function withScratchFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "dotfmt-exec-")));
  lent.add(folder);
  try {
    return await use(folder);
  } finally {
    remove(folder);
  }
}
