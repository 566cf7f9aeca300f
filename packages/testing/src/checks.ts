import { AssertionError } from "node:assert";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compareTexts, Dispatcher, type FormatRequest, formatText } from "@dotfmt/core";
import { ProjectFiles } from "@dotfmt/host/project-files";
import { positionAt } from "@dotfmt/plugin";
import type { Fixture, FixtureOptions } from "./fixtures.ts";
import { settingsFor } from "./settings.ts";

const WORD = /[\p{L}\p{N}_]+/gu;
const MOST_DELETIONS = 200;
const BYTE_ORDER_MARK = "\ufeff";

/** What dotfmt's own tests add to the public options. */
interface CheckOptions extends FixtureOptions {
  /** The path that the plugins are told, in place of the input's. */
  readonly file?: string;
  /** Matches the words that carry no meaning where they stand, though they do elsewhere. */
  readonly optionalPattern?: RegExp;
}

const readText = (path: string): string => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

function assertSame(actual: string, expected: string, problem: string): void {
  if (actual === expected) return;
  // Vitest draws its own diff from the two texts; `node:test` shows only the message.
  const { message: difference } = new AssertionError({ actual, expected, operator: "strictEqual" });
  const message = `${problem}\n${difference.slice(difference.indexOf("\n") + 1)}`;
  throw Object.assign(new Error(message), { actual, expected, showDiff: true });
}

/** The result of the whole way, the equivalence guard included. */
async function format(source: string, request: FormatRequest, path: string): Promise<string> {
  const outcome = await formatText(source, request);
  if (outcome.status !== "failed") return outcome.status === "changed" ? outcome.output : source;
  const [{ line, column, message }] = outcome.diagnostics;
  throw new Error(`${path}:${line}:${column}: ${message}`);
}

function requestFor(fixture: Fixture, options: CheckOptions): FormatRequest {
  const dispatcher = new Dispatcher(options.plugins, settingsFor(fixture, options));
  const directory = dirname(fixture.inputPath);
  const file = [options.file ?? fixture.inputPath, join(directory, fixture.ending)].find((path) =>
    dispatcher.chainForFile(path),
  );
  if (file === undefined) throw new Error(`${fixture.inputPath}: no plugin claims this file`);
  // What the plugin's own repository holds must not decide a test.
  const projectFiles = new ProjectFiles(fixture.root);
  return { dispatcher, file, directory, findProjectFiles: (names) => projectFiles.find(file, names) };
}

async function checkCrlf(input: string, output: string, request: FormatRequest, path: string): Promise<void> {
  const crlf = input.replaceAll("\n", "\r\n");
  const fromCrlf = await format(crlf, request, `${path} with CRLF`);
  const expected = fromCrlf.includes("\r\n") ? output.replaceAll("\n", "\r\n") : output;
  if (fromCrlf === expected) return;
  // Where a literal keeps its carriage returns, the input with CRLF is another program.
  const keepsReturns = request.dispatcher.chainForFile(request.file)?.members[0].plugin.keepsReturnsInLiterals;
  if (keepsReturns && (await compareTexts(input, crlf, request)) === "different") return;
  assertSame(fromCrlf, expected, "the input with CRLF line ends gives another output");
}

async function checkDeletions(
  output: string,
  request: FormatRequest,
  path: string,
  { optionalWords = [], optionalPattern }: CheckOptions,
): Promise<void> {
  const meaningful = optionalPattern ? output.replaceAll(optionalPattern, (text) => " ".repeat(text.length)) : output;
  const words = [...meaningful.matchAll(WORD)].filter(([word]) => !optionalWords.includes(word));
  const stride = Math.ceil(words.length / MOST_DELETIONS);
  for (const { 0: word, index } of words.filter((_, position) => position % stride === 0)) {
    const damaged = output.slice(0, index) + output.slice(index + word.length);
    if ((await compareTexts(output, damaged, request)) !== "equivalent") continue;
    const { line, column } = positionAt(output, index);
    throw new Error(`${path}:${line}:${column}: structure does not notice when "${word}" is deleted`);
  }
}

/** Throws at the first check that fails. With `UPDATE_FIXTURES` set, it first writes the expected output. */
export async function checkFixture(fixture: Fixture, options: CheckOptions): Promise<void> {
  const { inputPath, outputPath } = fixture;
  const request = requestFor(fixture, options);
  const input = readText(inputPath);
  const output = (await format(input, request, inputPath)).replaceAll("\r\n", "\n");
  if (process.env.UPDATE_FIXTURES) writeFileSync(outputPath, output);
  if (!existsSync(outputPath))
    throw new Error(`${outputPath} is missing; run the tests with UPDATE_FIXTURES=1 to write it`);
  assertSame(output, readText(outputPath), `the output differs from ${outputPath}`);
  assertSame(
    (await format(output, request, outputPath)).replaceAll("\r\n", "\n"),
    output,
    "a second pass changes the output again",
  );

  if (!options.allowUnproved) {
    const strict = await formatText(input, { ...request, strict: true });
    if (strict.status === "failed") throw new Error(`${inputPath}: ${strict.diagnostics[0].message}`);
  }
  if (input.includes("\n")) await checkCrlf(input, output, request, inputPath);
  if (!input.startsWith(BYTE_ORDER_MARK)) {
    const fromMarked = await format(BYTE_ORDER_MARK + input, request, `${inputPath} with a byte-order mark`);
    const problem = "the input with a byte-order mark gives another output";
    assertSame(fromMarked.replaceAll("\r\n", "\n"), BYTE_ORDER_MARK + output, problem);
  }
  await checkDeletions(output, request, outputPath, options);
}
