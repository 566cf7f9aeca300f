import { quoteTag } from "../blocks.ts";
import type { TagText } from "../kit/tags.ts";

/** Thrown by a dialect's `lex` for a file that it cannot be sure to read as the engine does. Such a file is left alone. */
export class ForeignSyntax extends Error {
  readonly evidence: string;
  readonly offset: number;

  /** `advice` says what to set. */
  constructor(evidence: string, advice: string, offset: number) {
    super(`${evidence}, so the file is left alone; ${advice}`);
    this.evidence = evidence;
    this.offset = offset;
  }

  /** For a tag that `engine` rejects. `plugin` is the one that would take it, if there is one. */
  static at(tag: TagText, engine: string, plugin?: string): ForeignSyntax {
    const reassign = `set "plugins": ["${plugin}"] and its "extensions" for the file in "overrides", or `;
    const advice = `${plugin === undefined ? "" : reassign}add it to "excludes"`;
    return new ForeignSyntax(`${quoteTag(tag)} is another engine's syntax, not ${engine}'s`, advice, tag.start);
  }
}
