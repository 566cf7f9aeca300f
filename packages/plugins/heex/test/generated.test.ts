import { testGeneratedTemplates } from "../../../../test/support/component-generator.ts";
import heex from "../src/index.ts";
import { parse } from "../src/parser.ts";

testGeneratedTemplates(heex, parse, "page.html.heex");
