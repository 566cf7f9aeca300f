import { SourceError } from "@dotfmt/plugin";
import { Char, type Codes, codesOf, isAt, NOT_ASCII } from "@dotfmt/text";

// oxfmt and oxc-parser recurse in native code, where running out of stack ends the whole process. So a text that
// might nest deeply is first tried in a process of its own. The estimate parses nothing, and errs on the high side.

const BRACKET_COST = 16;
const SAFE_COST = 2000;

const PLAIN = 0;
const LETTER = 1;
const SPACE = 2;
const NEWLINE = 3;
const OPENER = 4;
const CLOSER = 5;
const SEPARATOR = 6;
const OPERATOR = 7;
const KIND_COUNT = 8;

const KINDS = new Uint8Array(NOT_ASCII + 1);
for (const [kind, characters] of [
  [LETTER, "abcdefghijklmnopqrstuvwxyz"],
  [SPACE, " \t\r"],
  [NEWLINE, "\n"],
  [OPENER, "([{"],
  [CLOSER, ")]}"],
  [SEPARATOR, ",;"],
  [OPERATOR, "!%&*+-./:<=>?^_`|~"],
] as const) {
  for (const character of characters) KINDS[character.charCodeAt(0)] = kind;
}

function nextVisible(codes: Codes, from: number): number {
  let index = from;
  while (KINDS[codes[index]] === SPACE || KINDS[codes[index]] === NEWLINE) index++;
  return index;
}

/** What a character adds by the kind of the one before it: an operator 2, and the end of a word, maybe a keyword, 1. */
const STEPS = new Uint8Array(KIND_COUNT * KIND_COUNT);
for (let before = 0; before < KIND_COUNT; before++) STEPS[before * KIND_COUNT + OPERATOR] = 2;
STEPS[LETTER * KIND_COUNT + SPACE] = 1;

/** Where the open brackets, with the operators and keywords of the unfinished statements, first add up to a risk. */
function findRisk(text: string, isStyleSheet: boolean): number | undefined {
  const codes = codesOf(text);
  const { length } = text;
  const costsOutside: number[] = [];
  let floor = 0;
  let cost = 0;
  let kind = PLAIN;
  for (let index = 0; index < length; index++) {
    const before = kind;
    kind = KINDS[codes[index]];
    cost += STEPS[before * KIND_COUNT + kind];
    if (kind === OPENER) {
      costsOutside.push(floor, cost + 1);
      floor = cost += BRACKET_COST;
    } else if (kind === CLOSER) {
      cost = costsOutside.pop() ?? cost;
      floor = costsOutside.pop() ?? 0;
      if (isStyleSheet && codes[index] === Char.CloseBrace && !isAt(codes, nextVisible(codes, index + 1), "@else"))
        cost = floor;
    } else if (kind === SEPARATOR || kind === NEWLINE) {
      const next = nextVisible(codes, index + 1);
      const startsAnew =
        kind === SEPARATOR ||
        KINDS[codes[index + 1]] === NEWLINE ||
        (KINDS[codes[next]] === LETTER && before !== OPERATOR);
      if (startsAnew && cost > floor && !isAt(codes, next, "else")) cost = floor;
      index = next - 1;
    }
    if (cost > SAFE_COST) return index;
  }
  return undefined;
}

// Some deep nesting costs quadratic time rather than stack. The limit is on CPU time, which a busy machine does not use up.
const TRIAL = `
  const [fileName, formatter, parser] = process.argv.slice(1);
  const text = Buffer.concat(await process.stdin.toArray()).toString();
  const mostMicroseconds = 4e6 + 2 * text.length;
  setInterval(() => process.cpuUsage().user > mostMicroseconds && process.kill(process.pid, "SIGKILL"), 100).unref();
  await (await import(formatter)).format(fileName, text, { embeddedLanguageFormatting: "off" });
  if (parser) await (await import(parser)).parse(fileName, text);
`;

function survivesTrial(fileName: string, text: string): Promise<boolean> {
  const { resolve } = process.getBuiltinModule("node:module").createRequire(import.meta.url);
  const { pathToFileURL } = process.getBuiltinModule("node:url");
  const libraries = /\.[cm]?[jt]sx?$/.test(fileName) ? ["oxfmt", "oxc-parser"] : ["oxfmt"];
  const urls = libraries.map((library) => pathToFileURL(resolve(library)).href);
  const trial = process
    .getBuiltinModule("node:child_process")
    .spawn(process.execPath, ["--input-type=module", "--eval", TRIAL, fileName, ...urls], {
      stdio: ["pipe", "ignore", "ignore"],
    });
  return new Promise((settle, reject) => {
    trial.on("error", reject).on("exit", (status) => settle(status === 0));
    // A trial that dies early says so by its exit.
    trial.stdin.on("error", () => undefined).end(text);
  });
}

/** Refuses, with a place, a text that is nested too deeply for the native libraries. */
export async function assertShallow(fileName: string, text: string): Promise<void> {
  const risk = findRisk(text, /\.(?:s?css|less)$/.test(fileName));
  if (risk !== undefined && !(await survivesTrial(fileName, text))) {
    throw new SourceError("this is nested too deeply to format", risk);
  }
}
