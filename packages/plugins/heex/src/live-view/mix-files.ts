import { Braces, bracesOfRequirement, bracesOfVersion } from "./versions.ts";

/** What one file says of LiveView. `claim` ends a sentence that starts with the file's name. */
export interface Mention {
  readonly braces: Braces;
  readonly claim: string;
}

export interface Dependency extends Mention {
  /** Mix locks no path dependency, so an entry in the lock is left over from before. */
  readonly isPath: boolean;
}

const LOCK_ENTRY = /"phoenix_live_view"\s*(?::|=>)\s*\{([^}]*)/g;
const HEX_VERSION = /^\s*:hex,\s*:phoenix_live_view,\s*"([^"]*)"/;
const GIT_NAME = /\b(?:tag|branch|ref):\s*"([^"]*)"/;

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*")|#.*/g;
const DEPENDENCY = /\{\s*:phoenix_live_view\s*,\s*(?:"([^"]*)")?([^}]*)/g;

/** A lock in the middle of a merge has two entries, and a `mix.exs` may have one for each environment. */
function together(mentions: readonly Mention[]): Mention | undefined {
  if (mentions.length < 2) return mentions.at(0);
  return {
    braces: mentions.reduce<number>((found, { braces }) => found | braces, 0),
    claim: [...new Set(mentions.map(({ claim }) => claim))].join(" and "),
  };
}

function mentionOfSource(entry: string): Mention {
  const name = GIT_NAME.exec(entry)?.[1];
  if (name !== undefined) return { braces: bracesOfVersion(name), claim: `takes LiveView from git at ${name}` };
  return { braces: Braces.Either, claim: "names no version of LiveView" };
}

export function readLock(text: string): Mention | undefined {
  return together(
    [...text.matchAll(LOCK_ENTRY)].map(([, entry]) => {
      const version = HEX_VERSION.exec(entry)?.[1];
      return version ? { braces: bracesOfVersion(version), claim: `has LiveView ${version}` } : mentionOfSource(entry);
    }),
  );
}

export function readDependency(mixProject: string): Dependency | undefined {
  const entries = [...mixProject.replace(STRING_OR_COMMENT, "$1").matchAll(DEPENDENCY)];
  const mention = together(
    entries.map(([, requirement, rest]) =>
      requirement
        ? { braces: bracesOfRequirement(requirement), claim: `asks for LiveView ${requirement}` }
        : mentionOfSource(rest),
    ),
  );
  return mention && { ...mention, isPath: entries.every(([, , rest]) => /\bpath:/.test(rest)) };
}
