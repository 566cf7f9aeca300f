/** A short hash. `node:crypto` is asked for here, not imported, since runs on stdin never need it. */
export function digest(content: string | Uint8Array): string {
  return process.getBuiltinModule("node:crypto").hash("sha1", content, "base64url");
}
