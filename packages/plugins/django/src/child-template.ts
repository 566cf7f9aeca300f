import { type Dialect, skipSpace, skipSpaceBack, type Tag } from "@dotfmt/markup";
import { addNote, has, Note } from "./notes.ts";

/** Under `extends`, top-level blocks stand at the margin, with a blank line after the `extends` and after each other. */
export function markTopLevelBlocks(source: string, tags: readonly Tag[]): void {
  const first = tags.findIndex((tag) => tag.mutes);
  if (first === -1) return;
  let depth = 0;
  for (let index = first + 1; index < tags.length; index++) {
    const tag = tags[index];
    const previous = tags[index - 1];
    if (depth === 0) addNote(tag, Note.Muted);
    if (depth === 0 && tag.name === "block" && tag.opens[0]?.close) {
      addNote(tag, Note.Overriding);
      addNote(tag.opens[0].close, Note.Overriding);
      tag.wantsBlankLine =
        (previous.mutes || has(previous, Note.Overriding)) && skipSpace(source, previous.end) === tag.start;
    }
    depth += tag.opens.length - tag.closes.length;
  }
}

function withoutLastIndentation(text: string): string {
  const lineStart = text.lastIndexOf("\n") + 1;
  return lineStart > 0 && skipSpace(text, lineStart) === text.length ? text.slice(0, lineStart) : text;
}

const isMutedEnd = (tags: readonly Tag[], index: number): boolean =>
  index === tags.length && tags.some((tag) => tag.mutes);

function tidy(text: string, tags: readonly Tag[], index: number): string {
  if (index === tags.length) {
    const end = skipSpaceBack(text, text.length);
    if (text.includes("\n", end) || isMutedEnd(tags, index)) text = `${text.slice(0, end)}\n`;
  } else if (has(tags[index], Note.Overriding)) {
    text = tags[index].wantsBlankLine && text !== "" ? "\n\n" : withoutLastIndentation(text);
  }
  if (index > 0) return text;
  // Blank lines at the top go, but for one where no indentation is left to stand for them.
  const start = skipSpace(text, 0);
  const lineStart = start === 0 ? 0 : text.lastIndexOf("\n", start - 1) + 1;
  return text.slice(lineStart > 0 && lineStart === start ? lineStart - 1 : lineStart);
}

function meaning(text: string, tags: readonly Tag[], index: number): string {
  if (isMutedEnd(tags, index) || has(tags[index], Note.Muted)) return text.trim();
  const start = index === 0 ? skipSpace(text, 0) : 0;
  const isAtEdge = index === tags.length || has(tags[index], Note.Overriding);
  const end = isAtEdge ? skipSpaceBack(text, text.length, start) : text.length;
  return (start > 0 ? " " : "") + text.slice(start, end) + (end < text.length ? " " : "");
}

/** In `tags` mode, whitespace is tidied at the edges of the file and around top-level blocks, and nowhere else. */
export const TEXT_RULES: Dialect["text"] = { tidy, meaning };
