import { loadOnce, type Node } from "@dotfmt/plugin";
import type { ExecContext } from "../options.ts";
import { type Program, programsFor } from "../programs.ts";
import { perlTokens } from "./perl-tokens.ts";
import { ERLANG, tokensOf } from "./tokens.ts";

const loadGrammar = loadOnce(() => import("./grammar.ts"));

async function structureBy(program: Program, source: string, directory: string): Promise<Node> {
  const { name, structure, lineComment } = program;
  if (structure !== "tokens") return (await loadGrammar()).parseWithGrammar(source, structure, directory);
  if (name === "perltidy") return { type: "tokens", children: perlTokens(source) };
  return { type: "tokens", children: tokensOf(source, name === "efmt" ? ERLANG : { lineComment }) };
}

export async function structureOf(source: string, context: ExecContext): Promise<Node> {
  const judges = programsFor(context).filter((program) => program.structure !== "none");
  return {
    type: "text",
    children: await Promise.all(judges.map((program) => structureBy(program, source, context.directory))),
  };
}
