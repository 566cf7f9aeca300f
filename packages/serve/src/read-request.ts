import type { IncomingMessage } from "node:http";
import { Refusal } from "./refusal.ts";

export interface FormatRequest {
  readonly text: string;
  readonly path: string | undefined;
  readonly removesEmptyLines: boolean;
}

const LONGEST_PATH = 1024;

/** Past the limit, the rest is read and dropped, since a client that is still sending would miss the answer. */
function readBody(request: IncomingMessage, mostBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const refuse = (): void => reject(new Refusal(413, `a request may have ${mostBytes} bytes at most`));
    if (Number(request.headers["content-length"]) > mostBytes) return refuse();
    request.on("data", (chunk: Buffer) => ((size += chunk.length) > mostBytes ? refuse() : chunks.push(chunk)));
    request.on("end", () => resolve(Buffer.concat(chunks)));
    request.on("error", () => reject(new Refusal(400, "the request was cut off")));
  });
}

function parseObject(body: Buffer): Readonly<Record<string, unknown>> {
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body));
  } catch {
    throw new Refusal(400, "the body is not JSON in UTF-8");
  }
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw new Refusal(400, 'the body must be an object, such as {"text": "<p>a</p>"}');
  return value as Record<string, unknown>;
}

export async function readFormatRequest(request: IncomingMessage, mostBytes: number): Promise<FormatRequest> {
  const given = parseObject(await readBody(request, mostBytes));
  // Many clients write null for a field that they leave out.
  const [text, path, removesEmptyLines] = [given.text, given.path ?? undefined, given.remove_empty ?? false];
  if (typeof text !== "string") throw new Refusal(400, '"text" must be a string');
  if (typeof removesEmptyLines !== "boolean") throw new Refusal(400, '"remove_empty" must be true or false');
  if (
    path !== undefined &&
    (typeof path !== "string" || path === "" || path.length > LONGEST_PATH || path.includes("\0"))
  )
    throw new Refusal(400, `"path" must be a file's name, of ${LONGEST_PATH} characters at most`);
  return { text, path, removesEmptyLines };
}
