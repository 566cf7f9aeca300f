/**
 * Defers an import until its first use, so that listing a plugin costs nothing until a file needs it.
 * A bare `import()` would do, but Node resolves the specifier again on every call.
 */
export function loadOnce<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  return () => (loading ??= load());
}
