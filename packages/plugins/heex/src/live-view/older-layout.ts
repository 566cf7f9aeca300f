import type { Context } from "@dotfmt/plugin";
import { rememberRecent } from "@dotfmt/text";

const OLDER = /"phoenix_live_view"\s*(?::|=>)\s*\{\s*:hex,\s*:phoenix_live_view,\s*"(?:0|1\.[01])\./;

const locksOlder = rememberRecent((lock) => OLDER.test(lock));

/** Whether the project's own formatter is that of a LiveView before 1.2, some of whose habits then stay as typed. */
export function hasOlderLayout({ projectFiles = [] }: Pick<Context, "projectFiles">): boolean {
  const lock = projectFiles.find(({ path }) => path.endsWith("mix.lock"));
  return lock !== undefined && locksOlder(lock.text);
}
