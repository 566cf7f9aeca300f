export interface Diagnostic {
  readonly severity: "error" | "warning" | "note";
  readonly message: string;
  /** Both count from 1. A problem with the file as a whole is placed at its start. */
  readonly line: number;
  readonly column: number;
  /** Whether `line` and `column` point at the problem, so that a code frame is worth showing. */
  readonly located: boolean;
}

export function fileDiagnostic(severity: Diagnostic["severity"], message: string): Diagnostic {
  return { severity, message, line: 1, column: 1, located: false };
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
