import { dirname } from "node:path";
import { loadOnce, type Node } from "@dotfmt/plugin";
import type { ExecContext } from "../options.ts";
import { formatsExamples } from "../presets/ruff.ts";
import { isFirstEdition } from "../presets/rustfmt.ts";
import type { Program } from "../program.ts";
import { programsFor } from "../programs.ts";
import type { Request } from "../request.ts";
import { parseWithGrammar } from "./grammar.ts";
import { LANGUAGES } from "./languages/index.ts";
import { shellTokens } from "./languages/shell-tokens.ts";
import { perlTokens } from "./perl-tokens.ts";
import { keyOf, Reader } from "./reader.ts";
import { ERLANG, tokensOf } from "./tokens.ts";

const loadParsers = loadOnce(() => import("./parsers.ts"));

function tokensBy({ name, lineComment }: Program, source: string): Node[] {
  if (name === "perltidy") return perlTokens(source);
  if (name === "shfmt") return shellTokens(source);
  return tokensOf(source, name === "efmt" ? ERLANG : { lineComment });
}

async function structureBy(program: Program, source: string, { directory, file, sigil }: ExecContext): Promise<Node> {
  if (program.structure === "tokens") return { type: "tokens", children: tokensBy(program, source) };
  const parser = await (await loadParsers()).parserFor(program.structure, directory);
  const language = LANGUAGES.get(program.structure);
  if (!language) return parseWithGrammar(source, parser);
  const reader = new Reader(parser, language, {
    isRegion: sigil !== undefined,
    formatsExamples: program.name === "ruff" && formatsExamples(dirname(file)),
    importsFromRoot: program.name === "rustfmt" && isFirstEdition(dirname(file)),
  });
  return { type: "syntax tree", children: reader.readText(source) };
}

export async function structureOf(source: string, context: ExecContext): Promise<Node> {
  const judges = programsFor(context).filter((program) => program.structure !== "none");
  return { type: "text", children: await Promise.all(judges.map((program) => structureBy(program, source, context))) };
}

/** Throws where the guard would refuse `output`. */
export async function assertEquivalent({ program, text, context }: Request, output: string): Promise<void> {
  if (program.structure === "none") return;
  const [before, after] = await Promise.all([text, output].map((source) => structureBy(program, source, context)));
  if (keyOf([before]) === keyOf([after])) return;
  const setting = `options.exec.programs.${program.name}.structure`;
  throw new Error(`what ${program.name} made of it is not equivalent; see ${setting}`);
}
