import { workerData } from "node:worker_threads";
import { useCodeCache } from "../code-cache.ts";
import type { WorkerStart } from "./watched-worker.ts";

const { flagsName }: WorkerStart = workerData;
if (flagsName !== undefined) useCodeCache(flagsName);
void import("./worker-loop.ts");
