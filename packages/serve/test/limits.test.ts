import { expect, test } from "vitest";
import { isLoopback } from "../src/access.ts";
import { RateLimit } from "../src/rate-limit.ts";

test("each client has its own minute", () => {
  const limit = new RateLimit(2);
  limit.admit("a", 0);
  limit.admit("a", 1000);
  limit.admit("b", 30_000);
  limit.admit("b", 30_000);
  expect(() => limit.admit("a", 59_000)).toThrow("the limit is 2 requests a minute; try again in 1 s");
  limit.admit("a", 60_000);
  expect(() => limit.admit("b", 60_000)).toThrow("try again in 30 s");
});

test("only this machine's own addresses count as loopback", () => {
  expect(["127.0.0.1", "127.8.0.1", "::1", "::ffff:127.0.0.1"].filter((address) => !isLoopback(address))).toEqual([]);
  expect(["0.0.0.0", "::", "192.0.2.1", "128.0.0.1"].filter(isLoopback)).toEqual([]);
});
