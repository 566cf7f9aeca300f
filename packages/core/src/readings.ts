import type { Reading } from "@dotfmt/plugin";
import type { Member } from "./dispatcher.ts";
import { toLineFeeds } from "./line-endings.ts";
import { type FormatRequest, Session } from "./session.ts";
import { subjectOf } from "./subject.ts";

/** What a member of the file's chain takes the text to be. Rejects where the plugin fails. */
export function explainText(source: string, member: Member, request: FormatRequest): Promise<readonly Reading[]> {
  const chain = request.dispatcher.chainForFile(request.file) ?? { members: [] };
  const text = toLineFeeds(source.replace(/^\ufeff/, ""));
  return new Session(request, text).explain(member, subjectOf(text, chain));
}
