import { OPERATORS } from "../syntax/operators.ts";

const ASCII_NAME = /^[a-zA-Z_][\w@]*[?!]?$/;

/** The scripts that Elixir takes in names. Those in one entry may be mixed. */
const SCRIPT_SETS = [
  "Latn Hani Hira Kana",
  "Latn Hani Hang",
  "Latn Hani Bopo",
  ..."Arab Armn Beng Cyrl Deva Ethi Geor Grek Gujr Guru Hebr Khmr Knda Laoo Mlym Mymr Orya Sinh Taml Telu Thaa Thai Tibt".split(
    " ",
  ),
];

const scriptPattern = (scripts: string): RegExp =>
  new RegExp(
    `^[\\d@?!\\p{M}${scripts
      .split(" ")
      .map((script) => `\\p{scx=${script}}`)
      .join("")}]*$`,
    "u",
  );

// Made on first use: the engine takes a millisecond to read a pattern with Unicode properties.
let unicodeName: RegExp | undefined;
let scriptPatterns: RegExp[] | undefined;

function isName(name: string): boolean {
  if (ASCII_NAME.test(name)) return true;
  unicodeName ??= /^[\p{XID_Start}_][\p{XID_Continue}@]*[?!]?$/u;
  if (!unicodeName.test(name) || name.normalize("NFKC") !== name) return false;
  const patterns = (scriptPatterns ??= SCRIPT_SETS.map(scriptPattern));
  return name.split("_").every((chunk) => patterns.some((pattern) => pattern.test(chunk)));
}

/** Whether `name` could be that of a variable or function. */
export const isIdentifier = (name: string): boolean =>
  isName(name) && !name.includes("@") && !/^[\p{Lu}\p{Lt}]/u.test(name);

const SYMBOL_ATOMS = new Set(["%", "%{}", "{}", "<<>>", "..//", ".", "->"]);
const QUOTED_OPERATORS = new Set(["::", "^^^", "~~~", "<|>", "//"]);
const UNCALLABLE_OPERATORS = new Set(["..", "...", "//"]);

/** Whether an atom or key is written without quotes. */
export function isBareAtom(name: string): boolean {
  if (isName(name)) return name !== "Elixir";
  return SYMBOL_ATOMS.has(name) || (OPERATORS.has(name) && !QUOTED_OPERATORS.has(name));
}

/** Whether the name of a remote call is written without quotes. */
export const isBareCallName = (name: string): boolean =>
  isIdentifier(name) || (OPERATORS.has(name) && !UNCALLABLE_OPERATORS.has(name));
