import { workerData } from "node:worker_threads";
import { useCodeCache } from "../../tuning/code-cache.ts";
import type { WorkerStart } from "./worker-script.ts";

const { role, flagsName }: WorkerStart = workerData;
if (flagsName !== undefined) useCodeCache(flagsName);
void (role === "format" ? import("./worker-loop.ts") : import("../writing/writer-loop.ts"));
