import { type Doc, text } from "@dotfmt/plugin";

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Text that LiveView measures in bytes of UTF-8, as it does all but running text and Elixir. */
export function bytes(content: string): Doc {
  let width = content.length;
  if (!BEYOND_ASCII.test(content)) return text(content, width);
  for (let at = 0; at < content.length; at++) {
    const code = content.charCodeAt(at);
    if (code >= 0x80) width += code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 1 : 2;
  }
  return text(content, width);
}
