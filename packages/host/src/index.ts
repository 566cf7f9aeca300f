export { pathFrom } from "./files/paths.ts";
export { describeConflict, selectFile, selectFiles } from "./files/select-files.ts";
export { Project } from "./project.ts";
export { formatBytes, formatFiles, type RunOptions } from "./run/format-files.ts";
export type { FileResult } from "./run/job.ts";
export { UserError } from "./user-error.ts";
