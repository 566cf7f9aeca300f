import { type Gap, stripLineEnds, type Tag, type Trimming } from "@dotfmt/markup";

const DEFAULTS = 1;
const TRIM_AND_LSTRIP_BLOCKS = 2;
/** `trim_blocks` alone, with `keep_trailing_newline`, as Ansible has them. */
const TRIM_BLOCKS = 4;

const isBlockOrComment = (tag: Tag | undefined): tag is Tag => tag !== undefined && tag.opener[1] !== "{";

function reach({ text, before, after, atStart, atEnd }: Gap): number {
  if (text === "" || before?.closer[0] === "-" || after?.opener[2] === "-") return 0;
  const trims = isBlockOrComment(before) && before.closer[0] !== "+" && /^\r?\n/.test(text);
  const strips = isBlockOrComment(after) && after.opener[2] !== "+" && (atStart || text.includes("\n"));
  const read = atEnd ? text.replace(/\r?\n$/, "") : text;
  return (
    (read === "" ? 0 : DEFAULTS) |
    (stripLineEnds(read, trims, strips) === "" ? 0 : TRIM_AND_LSTRIP_BLOCKS) |
    (stripLineEnds(text, trims, false) === "" ? 0 : TRIM_BLOCKS)
  );
}

export const TRIMMING: Trimming = {
  settings: DEFAULTS | TRIM_AND_LSTRIP_BLOCKS | TRIM_BLOCKS,
  // Without `lstrip_blocks` the indentation of every tag is printed, so no body could be indented at all.
  ignoredAtEdges: TRIM_BLOCKS,
  reach,
};
