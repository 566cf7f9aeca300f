import type { Plugin } from "@dotfmt/plugin";

/** Each of these is a small descriptor that imports its parser and printer when a file first needs them. */
export const BUILTINS: readonly Plugin[] = [
];
