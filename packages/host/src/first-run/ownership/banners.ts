import { basename } from "node:path";
import { foldersAbove, groupBy, nameOf } from "../project-paths.ts";
import type { Survey } from "../survey.ts";
import { commentsAtTop } from "./contents.ts";
import { isAmongAssets } from "./foreign-folders.ts";

const LICENCE = /\bcopyright\b|\(c\)|©|\blicen[cs]ed?\b|\bpublic domain\b|\bMIT\b|@preserve/i;
const LICENCE_NAMES = /\b(?:licen[cs]e|apache|[al]?gpl|mpl|cc[- ]by|spdx)\b.*/gi;
const VERSION = /\bv\d+\.\d+|\b\d+\.\d+\.\d+|\bversion:? +\d+\.\d/i;
const HOME_PAGE = /https?:\/\/(?!\S*(?:licen[cs]e|\/MPL|gnu\.org|opensource\.org|creativecommons))/i;
const HOLDER = /(?:copyright|\(c\)|©)(?=\W*(?:c\W*)?\d|\W+\(c\))(?:[\s:,©\d-]|\(c\)|present|by\b)*([^\n<(]*)/gi;
const OWN_IMPORT = /^(?:import\b.*|\} )from ["'](?:\.|[@~]\/)/m;
const MANIFEST_NAMES = /^[ \t{]*"?(?:name|author)"?\s*[:=]\s*["']([^"'<(]+)|\.name\s*=\s*["']([^"']+)/gm;
const COMMON_WORDS = new Set(
  (
    "the and inc llc ltd all rights reserved contributors authors team other others individual free software " +
    "foundation copyright project app web site src lib libs static public assets css scss less sass javascript " +
    "script scripts style styles plugin plugins theme themes core main frontend client www com org"
  ).split(" "),
);

const wordsIn = (text: string): string[] => text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
const phraseOf = (text: string): string =>
  wordsIn(text)
    .filter((word) => !COMMON_WORDS.has(word))
    .join(" ");

const holdersIn = (text: string): string[] =>
  [...text.matchAll(HOLDER)].map(([, holder]) => phraseOf(holder)).filter((name) => name.length > 2);

/** A comment at the top of a file that may be another project's. */
export interface Banner {
  readonly text: string;
  /** Whether it reads like that of a released library. Otherwise it only claims a copyright. */
  readonly isOfRelease: boolean;
}

export function bannerOf(file: string, head: string): Banner | undefined {
  const text = commentsAtTop(head).slice(0, 2000);
  const isAsset = isAmongAssets(file);
  const hasLicence = LICENCE.test(text.replaceAll(/https?:\S+/g, ""));
  const hasVersion = VERSION.test(text.replaceAll(LICENCE_NAMES, ""));
  const isKeptByMinifiers = /\/\*!|@preserve/.test(text);
  const isPublished = HOME_PAGE.test(text) && (isAsset || isKeptByMinifiers);
  const isOfRelease =
    (hasLicence && (hasVersion || isPublished || (isKeptByMinifiers && isAsset))) ||
    (hasVersion && (isKeptByMinifiers || isPublished)) ||
    // A site's own script has no need to load under every module system.
    (isAsset && /\bdefine\.amd\b/.test(head));
  const claimsCopyright = isAsset && holdersIn(text).length > 0;
  return (isOfRelease || claimsCopyright) && !OWN_IMPORT.test(head) ? { text, isOfRelease } : undefined;
}

/** What the project calls itself and those who hold its copyright. */
function findOwnNames(survey: Survey): { names: string[]; holders: string[] } {
  const manifests = survey.sample(
    /(?:^|\/)package\.json$|^(?:composer\.json|pyproject\.toml|setup\.py|[^/]+\.gemspec)$/,
    3,
  );
  const licence = survey.sample(/^(?:licen[cs]e|copying|mit-license)[^/]*$/i, 1).slice(0, 600);
  const headers = survey.files
    .filter((file) => /\.(?:py|rb|go|php|java|rs|exs?)$/.test(file))
    .slice(0, 20)
    .map((file) => survey.glimpse(file).head.slice(0, 400));
  const names = [
    basename(survey.root),
    ...[...manifests.matchAll(MANIFEST_NAMES)].flatMap((match) => (match[1] ?? match[2]).split("/")),
  ];
  const holders = holdersIn([licence, ...headers].join("\n"));
  return { names: names.map(phraseOf).filter((name) => name.length > 2), holders };
}

/** The folder that a library has to itself: one named as its banner starts, above the file or beside it. */
function folderOfLibrary(survey: Survey, file: string, banner: string): string | undefined {
  const beside = file.replace(/(^|\/)_?([^/]+)\.\w+$/, "$1$2");
  const title = phraseOf(banner.replace(/@charset.*|@license|@preserve/g, "")).replaceAll(" ", "");
  return [...foldersAbove(file), ...(survey.has(beside) ? [beside] : [])].find((folder) => {
    const name = phraseOf(nameOf(folder)).replaceAll(" ", "");
    const isForLibraries = /^(?:libs?|libraries|external|ext)$/.test(nameOf(folder)) && isAmongAssets(folder);
    return isForLibraries || (name.length > 2 && folder.includes("/") && title.startsWith(name));
  });
}

/**
 * Takes the files that have a banner, and the number of all scripts and style sheets. Returns those that others wrote,
 * each with the folder that came with it, if any.
 */
export function findLibraries(
  survey: Survey,
  banners: ReadonlyMap<string, Banner>,
  total: number,
): Map<string, string | undefined> {
  const libraries = new Map<string, string | undefined>();
  if (banners.size === 0) return libraries;
  const { names, holders } = findOwnNames(survey);
  for (const [phrase, files] of groupBy(banners, ([, { text }]) => phraseOf(text))) {
    const isOfRelease = files.some(([, banner]) => banner.isOfRelease);
    const isCommon = files.length > 1 && files.length * 2 > total;
    const isHouseHeader = isCommon && !(isOfRelease && files.every(([file]) => isAmongAssets(file)));
    const namesProject = [...names, ...holders].some((name) => ` ${phrase} `.includes(` ${name} `));
    // A copyright is another's only where the project's own is known.
    if (isHouseHeader || namesProject || (!isOfRelease && holders.length === 0)) continue;
    for (const [file, { text }] of files)
      libraries.set(file, isOfRelease ? folderOfLibrary(survey, file, text) : undefined);
  }
  return libraries;
}
