import { type Diagnostic, type FailureKind, fileDiagnostic } from "@dotfmt/core";
import type { Setup } from "../config/setup.ts";

/** What to do with every file of a run. */
export interface Mode {
  /** `defer` hands the new bytes back, for a run that writes all or nothing. */
  readonly write: "now" | "defer" | "never";
  readonly migrate: boolean;
  readonly strict: boolean;
  /** Whether results carry the texts before and after, for a diff. */
  readonly keepTexts: boolean;
  readonly useCache: boolean;
}

export interface Task {
  readonly path: string;
  /** An index into the job's setups. */
  readonly setup: number;
  /** A content that is known to be formatted under this setup. */
  readonly recorded?: Recorded;
  /** Stands for the file's bytes or text, as for stdin. Nothing is then written. */
  readonly content?: Uint8Array | string;
}

/** Plain data, so that it can cross to a worker. */
export interface Job {
  readonly mode: Mode;
  readonly setups: readonly Setup[];
  readonly tasks: readonly Task[];
}

/** A file's new bytes, and the stamp that it was read with. */
export interface Pending {
  readonly bytes: Uint8Array;
  readonly stamp: string;
}

/** The project files that plugins asked for while they had a file, and the state in which those were. */
export interface Consulted {
  readonly names: readonly string[];
  readonly state: string;
}

/** A content that came back unchanged. */
export interface Recorded {
  readonly hash: string;
  readonly consulted?: Consulted;
}

export interface Formatted extends Recorded {
  /** Empty where it is too young to trust. */
  readonly stamp: string;
}

export interface FileResult {
  readonly path: string;
  /** `changed` means written, or would be. */
  readonly status: "unchanged" | "changed" | "skipped" | "failed";
  readonly diagnostics: readonly Diagnostic[];
  readonly failure?: FailureKind;
  /** Whether a change was made that no `structure` could check. */
  readonly unproved?: boolean;
  /** The file's text, where a code frame or a diff needs it. */
  readonly source?: string;
  readonly output?: string;
  /** Where the new bytes have not been written. */
  readonly pending?: Pending;
  /** For the cache. */
  readonly formatted?: Formatted;
}

export const failedResult = (path: string, message: string): FileResult => ({
  path,
  status: "failed",
  failure: "input",
  diagnostics: [fileDiagnostic("error", message)],
});

export const writesNow = ({ mode, tasks }: Job, task: number): boolean =>
  mode.write === "now" && tasks[task].content === undefined;
