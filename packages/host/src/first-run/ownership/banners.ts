import { basename } from "node:path";
import { foldersAbove, groupBy, nameOf } from "../project-paths.ts";
import type { Survey } from "../survey.ts";
import { commentsAtTop } from "./contents.ts";
import { isAmongAssets } from "./foreign-folders.ts";

const LICENCE = /\bcopyright\b|\(c\)|©|\blicen[cs]ed?\b|\bpublic domain\b|\bMIT\b|@preserve/i;
const LICENCE_NAMES = /\b(?:licen[cs]e|apache|[al]?gpl|mpl|cc[- ]by|spdx)\b.*/gi;
const VERSION = /\bv\d+\.\d+|\b\d+\.\d+\.\d+|\bversion:? +\d+\.\d/i;
const HOME_PAGE = /https?:\/\/(?!\S*(?:licen[cs]e|\/MPL|gnu\.org|opensource\.org|creativecommons))/i;
const HOLDER = /(?:copyright|\(c\)|©)(?:[\s:,©\d-]|\(c\)|present|by\b)*([^\n<(]*)/gi;
const OWN_IMPORT = /^(?:import\b.*|\} )from ["'](?:\.|[@~]\/)/m;
const MANIFEST_NAMES = /^\s*"?(?:name|author)"?\s*[:=]\s*["']([^"'<(]+)|\.name\s*=\s*["']([^"']+)/gm;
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

/** The licence comment at the top of a file, where it reads like that of a released library. */
export function bannerOf(file: string, head: string): string | undefined {
  const comments = commentsAtTop(head).slice(0, 2000);
  const hasVersion = VERSION.test(comments.replaceAll(LICENCE_NAMES, ""));
  const isKeptByMinifiers = /\/\*!|@preserve/.test(comments);
  const hasHomePage = HOME_PAGE.test(comments);
  const isBanner = LICENCE.test(comments)
    ? hasVersion ||
      (hasHomePage && (isKeptByMinifiers || isAmongAssets(file))) ||
      (isKeptByMinifiers && isAmongAssets(file))
    : hasVersion && (isKeptByMinifiers || (hasHomePage && isAmongAssets(file)));
  return isBanner && !OWN_IMPORT.test(head) ? comments : undefined;
}

/** What the project calls itself and those who hold its copyright. */
function ownNames(survey: Survey): string[] {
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
    ...[...[licence, ...headers].join("\n").matchAll(HOLDER)].map((match) => match[1]),
  ];
  return names.map(phraseOf).filter((name) => name.length > 2);
}

/** The folder that a library has to itself: the one named as its banner starts. */
function folderOfLibrary(file: string, banner: string): string | undefined {
  const title = phraseOf(banner.replace(/@charset.*|@license|@preserve/g, "")).replaceAll(" ", "");
  return foldersAbove(file).find((folder) => {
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
  banners: ReadonlyMap<string, string>,
  total: number,
): Map<string, string | undefined> {
  const libraries = new Map<string, string | undefined>();
  const own = banners.size === 0 ? [] : ownNames(survey);
  for (const [phrase, files] of groupBy(banners, ([, banner]) => phraseOf(banner))) {
    const isHouseHeader = files.length > 2 && files.length * 2 > total && !files.every(([file]) => isAmongAssets(file));
    if (isHouseHeader || own.some((name) => ` ${phrase} `.includes(` ${name} `))) continue;
    for (const [file, banner] of files) libraries.set(file, folderOfLibrary(file, banner));
  }
  return libraries;
}
