import type { Table } from "../loose-values.ts";

/** How a project calls a formatter. */
export interface Command {
  /** Under their names in camel case. */
  readonly flags: Table;
  readonly paths: readonly string[];
}

const WORD = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^\s"'\\;&|])+|[;&|]+/g;
const FORMATTING_SCRIPT = /format|fmt|prett|lint|style|check|fix|test|verify|validate/i;
const RUNNERS = new Set(["npm", "pnpm", "yarn", "bun"]);
const LAUNCHERS = /^(?:npx|pnpx|bunx|npm|pnpm|yarn|bun|exec|run|dlx|cross-env|-.*|\w+=.*)$/;
const TAKES_A_VALUE =
  /^(?:config|configPrecedence|ignorePath|plugin|pluginSearchDir|parser|log[lL]evel|cache\w+|stdinFilepath|threads|printWidth|tabWidth|trailingComma|arrowParens|proseWrap|endOfLine|quoteProps|objectWrap|htmlWhitespaceSensitivity|embeddedLanguageFormatting)$/;
const MOST_NESTED_SCRIPTS = 3;

/** The words of each command in a line of shell. */
export function commandsIn(line: string): string[][] {
  const commands: string[][] = [[]];
  for (const [word] of line.matchAll(WORD)) {
    if (/^[;&|]/.test(word)) commands.push([]);
    else commands.at(-1)?.push(word.replaceAll(/"((?:[^"\\]|\\.)*)"|'([^']*)'/g, "$1$2"));
  }
  return commands;
}

export function parseArguments(words: readonly string[]): Command {
  const flags: Table = {};
  const paths: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const [, negation, name, attached] = /^--(no-)?([\w-]+)(?:=(.*))?$/.exec(words[index]) ?? [];
    if (/^\d*>/.test(words[index])) break;
    if (!words[index].startsWith("-")) paths.push(words[index]);
    if (name === undefined) continue;
    const key = name.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    const value = negation ? "false" : (attached ?? (TAKES_A_VALUE.test(key) ? words[++index] : "true"));
    flags[key] = /^(?:true|false|0|[1-9]\d*)$/.test(value) ? JSON.parse(value) : value;
  }
  return { flags, paths };
}

/** The calls of `program` in a package's scripts for formatting, also those made through another script. */
export function findCalls(scripts: Table, program: string): Command[] {
  const expand = (line: string, extra: readonly string[], depth: number): string[][] =>
    commandsIn(line).flatMap((own, index, all) => {
      const words = index === all.length - 1 ? [...own, ...extra] : own;
      const at = words.findIndex((word) => !LAUNCHERS.test(word));
      const [name, ...rest] = at === -1 ? [""] : words.slice(at);
      const script = RUNNERS.has(words[0]) && depth < MOST_NESTED_SCRIPTS ? scripts[name] : undefined;
      if (typeof script === "string") return expand(script, rest, depth + 1);
      return name.replaceAll(/^.*\/|@.*/g, "") === program ? [rest] : [];
    });
  return Object.entries(scripts)
    .filter(([name]) => FORMATTING_SCRIPT.test(name))
    .flatMap(([, line]) => expand(String(line), [], 0))
    .map(parseArguments);
}

/** The globs that some calls reach together, from their own folder. Undefined stands for everything. */
export function scopeOf(calls: readonly Command[]): string[] | undefined {
  const lists = calls.map(({ paths }) => paths.map((path) => path.replace(/^(!?)\.\//, "$1").replace(/(?<=.)\/$/, "")));
  const paths = [...new Set(lists.flat())];
  const isEverything = (path: string): boolean => /^(?:\.?|\*\*(?:\/\*(?:\.\*)?)?)$|[$`]|^\.\./.test(path);
  if (paths.every((path) => path.startsWith("!")) || paths.some(isEverything)) return undefined;
  return paths;
}
