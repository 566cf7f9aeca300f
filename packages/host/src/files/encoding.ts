import { isAscii, isUtf8 } from "node:buffer";

export type Encoding = "utf8" | "utf16le" | "utf16be" | "latin1";

export interface Decoded {
  /** It starts with U+FEFF where the bytes have a byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

/** Returns undefined for a binary file. Bytes that are not UTF-8 are read one by one, so that they survive. */
export function decode(bytes: Buffer | string): Decoded | undefined {
  if (typeof bytes === "string") return unlessBinary(bytes, "utf8");
  if (bytes.length % 2 === 0) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return unlessBinary(bytes.toString("utf16le"), "utf16le");
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
      return unlessBinary(Buffer.from(bytes).swap16().toString("utf16le"), "utf16be");
  }
  if (isAscii(bytes)) return unlessBinary(bytes.toString("latin1"), "utf8");
  if (isUtf8(bytes)) return unlessBinary(bytes.toString("utf8"), "utf8");
  return unlessBinary(bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "\ufeff"), "latin1");
}

function unlessBinary(text: string, encoding: Encoding): Decoded | undefined {
  return text.includes("\0") ? undefined : { text, encoding };
}

/** Throws where the encoding cannot hold the text. */
export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf16be") return Buffer.from(text, "utf16le").swap16();
  if (encoding !== "latin1") return Buffer.from(text, encoding);
  const spelled = text.replace(/^\ufeff/, "\xef\xbb\xbf");
  const bytes = Buffer.from(spelled, encoding);
  if (bytes.toString(encoding) !== spelled) {
    throw new Error("the file is not UTF-8, and the result has characters that single bytes cannot hold");
  }
  return bytes;
}
