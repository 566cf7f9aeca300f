// The thread that read the config holds the Elixir process. Workers send their texts to that thread.
import { BroadcastChannel, threadId } from "node:worker_threads";
import { ElixirError } from "./elixir-process.ts";
import { type FormatRequest, residentFor } from "./resident.ts";

interface Question {
  readonly id: number;
  readonly from: number;
  readonly request: FormatRequest;
}

interface Answer {
  readonly id: number;
  readonly output?: string;
  readonly error?: Pick<ElixirError, "message" | "line" | "column">;
}

const waiting = new Map<number, (answer: Answer) => void>();
let lastId = 0;
let inbox: BroadcastChannel | undefined;

const channelOf = (thread: number): BroadcastChannel => new BroadcastChannel(`dotfmt mix ${thread}`);

function post(thread: number, message: Question | Answer): void {
  const channel = channelOf(thread);
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- this is no window
  channel.postMessage(message);
  channel.close();
}

const formatHere = (request: FormatRequest): Promise<string> => residentFor(request.place.root).format(request);

async function answer({ id, from, request }: Question): Promise<void> {
  try {
    post(from, { id, output: await formatHere(request) });
  } catch (error) {
    const { message, line, column } = error as ElixirError;
    post(from, { id, error: { message, line, column } });
  }
}

/** Opens this thread's channel, for questions and answers alike. It does not keep the thread alive. */
export function listenToOtherThreads(): void {
  if (inbox) return;
  inbox = channelOf(threadId);
  inbox.addEventListener("message", (event) => {
    const message: Question | Answer = (event as MessageEvent).data;
    if ("request" in message) void answer(message);
    else waiting.get(message.id)?.(message);
  });
  inbox.unref();
}

export async function formatOn(thread: number, request: FormatRequest): Promise<string> {
  if (thread === threadId) return formatHere(request);
  listenToOtherThreads();
  const id = ++lastId;
  const { output = "", error } = await new Promise<Answer>((resolve) => {
    waiting.set(id, resolve);
    post(thread, { id, from: threadId, request });
  });
  waiting.delete(id);
  if (error) throw new ElixirError(error.message, error.line, error.column);
  return output;
}
