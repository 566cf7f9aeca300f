import { isRecord, messageOf } from "@dotfmt/core";

const PLAIN_WORDS: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a file stands where a folder should be",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
};

export const codeOf = (error: unknown): string => (isRecord(error) && typeof error.code === "string" ? error.code : "");

export function describeFileError(error: unknown): string {
  // Node lists such a name with a replacement character, and then cannot open it.
  if (codeOf(error) === "ENOENT" && messageOf(error).includes("\ufffd")) return "its path is not valid UTF-8";
  return PLAIN_WORDS[codeOf(error)] ?? messageOf(error);
}
