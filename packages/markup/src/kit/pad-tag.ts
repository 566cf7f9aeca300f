import { padCode } from "../spelling.ts";
import type { Tag } from "./tags.ts";

/** The usual spelling: `padding` inside each delimiter, but for one on a line of its own. A literal tag stays as typed. */
export function padTag(tag: Tag, code: string, padding: string = " "): string {
  return tag.isLiteral ? tag.opener + code + tag.closer : padCode(tag.opener, code, tag.closer, padding);
}
