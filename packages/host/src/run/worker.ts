import { workerData } from "node:worker_threads";
import { nameFlags, useCodeCache } from "../code-cache.ts";
import type { WorkerStart } from "./watched-worker.ts";

const { flagsName }: WorkerStart = workerData;
if (flagsName !== undefined) {
  nameFlags(flagsName);
  useCodeCache();
}
void import("./worker-loop.ts");
