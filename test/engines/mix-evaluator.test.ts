import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { COMPUTED } from "../../packages/host/test/computed-configs.ts";

const toElixir = (value) => JSON.stringify(value).replaceAll("null", "nil");

test("Elixir gives computed configs the values that the evaluator is held to", () => {
  const checks = COMPUTED.map(([expression, value]) => `IO.puts((fn -> ${expression} end).() == ${toElixir(value)})`);
  const printed = execFileSync("elixir", ["-e", checks.join("\n")], { encoding: "utf8", stdio: "pipe" });
  const verdicts = printed.trim().split("\n");
  expect(COMPUTED.filter((_case, index) => verdicts[index] !== "true")).toEqual([]);
});
