import { testGeneratedTemplates } from "../../../../test/support/component-generator.ts";
import surface from "../src/index.ts";
import { parse } from "../src/parser.ts";

testGeneratedTemplates(surface, parse, "page.sface");
