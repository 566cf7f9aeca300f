import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { BlockList, isIP } from "node:net";
import { Refusal } from "./refusal.ts";

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8);
LOOPBACK.addAddress("::1", "ipv6");

/** Takes an IP address. */
export const isLoopback = (address: string): boolean => LOOPBACK.check(address, isIP(address) === 6 ? "ipv6" : "ipv4");

const HOST = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/i;

/**
 * A page can have its own site's name point at this machine, and then passes for one of our origin. So a request has
 * to name us by an address, or by a name that the user gave.
 */
export function assertOurHost({ host = "" }: IncomingHttpHeaders, names: readonly string[]): void {
  const [, bracketed, plain] = HOST.exec(host) ?? [];
  const name = (bracketed ?? plain ?? "").toLowerCase();
  if (isIP(name) !== 0 || name === "localhost" || names.some((known) => known.toLowerCase() === name)) return;
  throw new Refusal(403, "the Host header does not name this server; --allow-hosts adds names");
}

export function assertOwnOrigin({ host, origin, "sec-fetch-site": site }: IncomingHttpHeaders): void {
  const isOwn = origin === undefined || [`http://${host}`, `https://${host}`].includes(origin);
  if (!isOwn || site === "cross-site" || site === "same-site")
    throw new Refusal(403, "a page of another origin may not use this server");
}

// Hashes have one length, so the time of the comparison does not give away the token's.
const hashOf = (text: string): Buffer => createHash("sha256").update(text).digest();

export function assertToken({ authorization = "" }: IncomingHttpHeaders, token: string): void {
  const given = /^bearer +(.*)$/i.exec(authorization)?.[1] ?? "";
  if (timingSafeEqual(hashOf(given), hashOf(token))) return;
  throw new Refusal(401, 'send the token as "Authorization: Bearer TOKEN"', {
    headers: { "www-authenticate": "Bearer" },
  });
}
