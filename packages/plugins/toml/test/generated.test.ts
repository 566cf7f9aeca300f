import { testGenerated } from "../../../../test/support/data-properties.ts";
import { tomlFile } from "../../../../test/support/data-generator.ts";
import toml from "../src/index.ts";

testGenerated(toml, tomlFile);
