// Each entry of the bundle has its own copy of this file, so they meet on `process`.
const KEY = Symbol.for("dotfmt.flagsName");
const holder: NodeJS.Process & { [KEY]?: string } = process;

/**
 * Compiled code is valid only under the V8 flags that it was made with, so each set of them has a name. Undefined in a
 * process that does not use the code cache, whose flags are not ours to touch.
 */
export const flagsNameInUse = (): string | undefined => holder[KEY];

export function nameFlags(name: string): void {
  holder[KEY] = name;
}
