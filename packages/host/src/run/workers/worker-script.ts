import type { Worker, WorkerOptions } from "node:worker_threads";
import { flagsNameInUse } from "../../tuning/v8-flags-name.ts";

type Purpose = { readonly role: "format"; readonly pulse: SharedArrayBuffer } | { readonly role: "write" };

export type WorkerStart = Purpose & { readonly flagsName: string | undefined };

/** The bundle puts every chunk in one folder, and the worker's entry beside them. */
export const workerScript = (): URL => new URL("worker.js", import.meta.url);

export function startThread(purpose: Purpose, options?: WorkerOptions): Worker {
  return new (process.getBuiltinModule("node:worker_threads").Worker)(workerScript(), {
    workerData: { ...purpose, flagsName: flagsNameInUse() } satisfies WorkerStart,
    stdout: true,
    stderr: true,
    // Flags such as --input-type are about the caller's own script, and would stop this one from starting.
    execArgv: process.execArgv.some((flag) => flag.startsWith("--input-type")) ? [] : undefined,
    ...options,
  });
}
