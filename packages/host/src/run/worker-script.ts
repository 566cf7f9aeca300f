/** The bundle puts every chunk in one folder, and the worker's entry beside them. */
export const workerScript = (): URL => new URL("worker.js", import.meta.url);
