// For the commands that keep running. A separate entry, so that a plain run loads none of it.
export { rulesOf } from "../config/config-tree.ts";
export { WorkerStore } from "../run/workers/worker-store.ts";
export { FixedRules, withOption } from "./fixed-rules.ts";
export { FolderWatcher } from "./folder-watcher.ts";
export { LiveConfigs } from "./live-configs.ts";
export { createStateReader, surroundingsOf } from "./surroundings.ts";
