export interface Diagnostic {
  readonly severity: "error" | "warning" | "note";
  readonly message: string;
  /** Both count from 1. A problem with the file as a whole is placed at its start. */
  readonly line: number;
  readonly column: number;
  /** Whether `line` and `column` point at the problem, so that a code frame is worth showing. */
  readonly located: boolean;
  /** Names a fault that is not in the file, such as a missing program. A run reports each such fault once. */
  readonly sharedCause?: string;
}

export function fileDiagnostic(severity: Diagnostic["severity"], message: string): Diagnostic {
  return { severity, message, line: 1, column: 1, located: false };
}

/** Anything can be thrown, even an object that cannot be turned into a string. */
export function messageOf(error: unknown): string {
  if (typeof error !== "object" || error === null) return String(error);
  return "message" in error && typeof error.message === "string" ? error.message : "an error with no message";
}
