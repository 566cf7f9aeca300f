import type { IncomingMessage, ServerResponse } from "node:http";
import { assertOurHost, assertOwnOrigin, assertToken } from "./access.ts";
import type { Page } from "./pages.ts";
import { RateLimit } from "./rate-limit.ts";
import { readFormatRequest } from "./read-request.ts";
import { Refusal } from "./refusal.ts";
import type { TextFormatter } from "./text-formatter.ts";

export interface Policy {
  readonly token: string | undefined;
  /** The names by which clients may call the server, beside `localhost` and its addresses. */
  readonly hostNames: readonly string[];
  readonly mostBytes: number;
  readonly requestsPerMinute: number;
}

/** The time that a client has to send a request, and again to take the answer. */
export const CLIENT_MS = 10_000;

const ALWAYS = { "x-content-type-options": "nosniff", "x-frame-options": "DENY", "cache-control": "no-store" };

const asJson = (value: object): Page => ({
  type: "application/json; charset=utf-8",
  body: Buffer.from(JSON.stringify(value)),
});

function send(response: ServerResponse, status: number, { type, body }: Page, headers: object = {}): void {
  response.setTimeout(CLIENT_MS, () => response.destroy());
  response.writeHead(status, { ...ALWAYS, ...headers, "content-type": type, "content-length": body.length });
  response.end(body);
}

function assertMethod({ method = "" }: IncomingMessage, ...allowed: string[]): void {
  if (!allowed.includes(method))
    throw new Refusal(405, `use ${allowed[0]}`, { headers: { allow: allowed.join(", ") } });
}

/** `onFault` hears of an error that is ours and not the client's. */
export function createHandler(
  formatter: TextFormatter,
  pages: ReadonlyMap<string, Page>,
  policy: Policy,
  onFault: (error: unknown) => void,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const rateLimit = new RateLimit(policy.requestsPerMinute);

  async function answer(request: IncomingMessage): Promise<Page> {
    assertOurHost(request.headers, policy.hostNames);
    const [path] = (request.url ?? "").split("?", 1);
    if (path !== "/api/format") {
      const page = pages.get(path);
      if (!page) throw new Refusal(404, "there is nothing here; the API is POST /api/format");
      assertMethod(request, "GET", "HEAD");
      return page;
    }
    // In this order, another origin cannot use up the user's requests, and guesses at the token are limited.
    assertOwnOrigin(request.headers);
    rateLimit.admit(request.socket.remoteAddress ?? "", performance.now());
    if (policy.token !== undefined) assertToken(request.headers, policy.token);
    assertMethod(request, "POST");
    return asJson({ formatted_text: await formatter.format(await readFormatRequest(request, policy.mostBytes)) });
  }

  return async (request, response) => {
    try {
      send(response, 200, await answer(request));
    } catch (error) {
      if (!(error instanceof Refusal)) onFault(error);
      const { status, message, place, headers } = error instanceof Refusal ? error : new Refusal(500, "internal error");
      send(response, status, asJson({ error: message, ...place }), headers);
    }
  };
}
