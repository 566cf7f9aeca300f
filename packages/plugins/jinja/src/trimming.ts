import { stripLineEnds } from "@dotfmt/markup";
import type { Gap, Tag, Trimming } from "@dotfmt/markup/kit";
import { isTrimmedTranslation } from "./blocks.ts";
import type { JinjaOptions } from "./options.ts";

type Setting = Trimming["settings"][number];

const isBlockOrComment = (tag: Tag | undefined): tag is Tag => tag !== undefined && tag.opener[1] !== "{";

/** Whether the gap is at an edge of a message that `trans trimmed` strips. */
function edgesMessage(before: Tag | undefined, after: Tag | undefined): boolean {
  const block = before?.opens.at(0) ?? before?.continues;
  const ended = after?.closes.at(0) ?? after?.continues;
  return (
    (block !== undefined && isTrimmedTranslation(block.open)) ||
    (ended !== undefined && isTrimmedTranslation(ended.open))
  );
}

function setting(trimBlocks: boolean, lstripBlocks: boolean, keepsLastLineBreak: boolean): Setting {
  return ({ text, before, after, atStart, atEnd }: Gap) => {
    if (text === "" || before?.closer[0] === "-" || after?.opener[2] === "-" || edgesMessage(before, after)) return "";
    const trims = trimBlocks && isBlockOrComment(before) && before.closer[0] !== "+" && /^\r?\n/.test(text);
    const strips =
      lstripBlocks && isBlockOrComment(after) && after.opener[2] !== "+" && (atStart || text.includes("\n"));
    return stripLineEnds(atEnd && !keepsLastLineBreak ? text.replace(/\r?\n$/, "") : text, trims, strips);
  };
}

/** The settings that the options leave possible. `keep_trailing_newline` is never known. */
function trimmingUnder(trimBlocks: boolean | undefined, lstripBlocks: boolean | undefined): Trimming {
  const either = (trims: boolean, strips: boolean): Setting[] => [
    setting(trims, strips, false),
    setting(trims, strips, true),
  ];
  if (trimBlocks !== undefined && lstripBlocks !== undefined) return { settings: either(trimBlocks, lstripBlocks) };
  if (trimBlocks === false) return { settings: [...either(false, false), ...either(false, true)] };
  if (lstripBlocks === true) return { settings: [...either(false, true), ...either(true, true)] };
  // With `trim_blocks` alone, as Ansible has it, the indentation of every tag is printed. Unless the options say that
  // this is the case, it does not count at the edges of a body, or none could be indented at all.
  const trimAlone = setting(true, false, true);
  const others = [
    ...(trimBlocks === undefined ? [setting(false, false, false)] : []),
    ...(lstripBlocks === undefined ? [setting(true, true, false)] : []),
  ];
  return { settings: [...others, trimAlone], ignoredAtEdges: [trimAlone] };
}

const known = new Map<string, Trimming>();

export function trimmingFor({ trimBlocks, lstripBlocks }: JinjaOptions): Trimming {
  const key = `${trimBlocks} ${lstripBlocks}`;
  const trimming = known.get(key) ?? trimmingUnder(trimBlocks, lstripBlocks);
  known.set(key, trimming);
  return trimming;
}
