import { parse } from "svelte/compiler";

/**
 * oxfmt asks Node for `svelte/compiler`, which a user may not have, or may have in a version that oxfmt cannot use.
 * This answers that one request with the parser that is bundled here, and then steps aside.
 */
export function lendCompiler(): void {
  const { prototype } = process.getBuiltinModule("node:module");
  const { require } = prototype;
  function lend(this: NodeJS.Module, id: string): unknown {
    if (id !== "svelte/compiler" || !/[\\/]oxfmt[\\/]dist[\\/]/.test(this.filename)) return require.call(this, id);
    if (prototype.require === lend) prototype.require = require;
    return { parse };
  }
  prototype.require = lend;
}
