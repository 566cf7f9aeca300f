import type { FileResult, RunWarning } from "@dotfmt/host";

/** A finished run, as the reporters see it. */
export interface Report {
  readonly cwd: string;
  readonly results: readonly FileResult[];
  /** About the run as a whole, not one file. */
  readonly warnings: readonly RunWarning[];
  readonly action: "write" | "check" | "dry-run";
  /** Whether a strict run wrote nothing because a file failed. */
  readonly withheld: boolean;
  readonly verbosity: "quiet" | "normal" | "verbose";
  /** Whether the text came from stdin. Stdout may then be taken by the formatted text. */
  readonly isStdin: boolean;
  readonly seconds: number;
}

export const EXIT = { fine: 0, notFormatted: 1, badInput: 2, notEquivalent: 3 } as const;

/** The highest status that applies. */
export function exitStatusOf({ results, action }: Report, toleratesUnformatted: boolean): number {
  if (results.some((result) => result.failure === "equivalence")) return EXIT.notEquivalent;
  if (results.some((result) => result.status === "failed")) return EXIT.badInput;
  const isUnformatted = action === "check" && results.some((result) => result.status === "changed");
  return isUnformatted && !toleratesUnformatted ? EXIT.notFormatted : EXIT.fine;
}
