import { SourceError } from "@dotfmt/plugin";
import { describe, expect, test } from "vitest";
import { settle } from "../src/index.ts";

const shorten = (text) => text.replace("aa", "a");

function refuseShort(text) {
  if (text.length < 3) throw new SourceError("too short", 0);
  return shorten(text);
}

test("passes that give no promise run without a pause", () => {
  expect(settle("aaaa", shorten)).toBe("a");
});

describe.each([
  ["at once", (pass) => pass],
  ["with promises", (pass) => async (text) => pass(text)],
])("passes %s", (_, wrap) => {
  const run = async (source, pass, rules) => settle(source, wrap(pass), rules);

  test("end when one changes nothing", async () => {
    const seen = [];
    expect(await run("aaa", (text) => (seen.push(text), shorten(text)))).toBe("a");
    expect(seen).toEqual(["aaa", "aa", "a"]);
  });

  test("end at their limit", async () => {
    expect(await run("aaaaa", shorten, { mostPasses: 2 })).toBe("aaa");
    expect(await run("aaaaa", shorten, { mostPasses: 2, ifUnsettled: String })).toBe("aaaaa,aaaa,aaa");
  });

  test("throw a mistake in the source, and return output that has one", async () => {
    await expect(run("aa", refuseShort)).rejects.toThrow("too short");
    expect(await run("aaaa", refuseShort)).toBe("aa");
  });

  test("throw a later mistake on request, and any other error", async () => {
    const fail = () => {
      throw new Error("stop");
    };
    await expect(run("aaaa", refuseShort, { onLaterMistake: fail })).rejects.toThrow("stop");
    await expect(run("aa", (text) => (text === "aa" ? "a" : fail()))).rejects.toThrow("stop");
  });
});
