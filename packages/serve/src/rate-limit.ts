import { Refusal } from "./refusal.ts";

const MINUTE_MS = 60_000;

/** Counts each client's requests in the minute since its first. */
export class RateLimit {
  private readonly most: number;
  /** In the order in which their minutes began, so the expired ones come first. */
  private readonly clients = new Map<string, { readonly until: number; count: number }>();

  constructor(most: number) {
    this.most = most;
  }

  /** Throws for a request past the limit. `now` is in milliseconds. */
  admit(client: string, now: number): void {
    for (const [known, { until }] of this.clients) {
      if (until > now) break;
      this.clients.delete(known);
    }
    const minute = this.clients.get(client) ?? { until: now + MINUTE_MS, count: 0 };
    this.clients.set(client, minute);
    if (++minute.count <= this.most) return;
    const seconds = Math.ceil((minute.until - now) / 1000);
    throw new Refusal(429, `the limit is ${this.most} requests a minute; try again in ${seconds} s`, {
      headers: { "retry-after": String(seconds) },
    });
  }
}
