import { availableParallelism } from "node:os";

// Long enough for the host to hand over the next file, which it does without waiting for anything slow.
const QUIET_MS = 10;

export type Result = string | Error;

interface Limits {
  readonly mostItems?: number;
  readonly mostCharacters?: number;
}

interface Batch<Item> {
  readonly items: Item[];
  characters: number;
  isQuiet: boolean;
  readonly timer: NodeJS.Timeout;
  readonly results: Promise<Result[]>;
  start(): void;
}

/**
 * Gathers the items that arrive close together under one key, for one call of `run`, which answers each in order. While
 * every core has a call already, a batch that is not full goes on gathering.
 */
export function batched<Item extends { readonly text: string }>(
  run: (items: Item[]) => Promise<Result[]>,
  { mostItems = Infinity, mostCharacters = Infinity }: Limits = {},
): (key: string, item: Item) => Promise<string> {
  const open = new Map<string, Batch<Item>>();
  let running = 0;

  function startQuietBatches(): void {
    for (const batch of open.values()) if (batch.isQuiet && running < availableParallelism()) batch.start();
  }

  function begin(key: string): Batch<Item> {
    let begun: () => void;
    const batch: Batch<Item> = {
      items: [],
      characters: 0,
      isQuiet: false,
      timer: setTimeout(() => {
        batch.isQuiet = true;
        startQuietBatches();
      }, QUIET_MS),
      results: new Promise<void>((resolve) => (begun = resolve))
        .then(() => run(batch.items))
        .finally(() => {
          running--;
          startQuietBatches();
        }),
      start() {
        clearTimeout(batch.timer);
        open.delete(key);
        running++;
        begun();
      },
    };
    open.set(key, batch);
    return batch;
  }

  return async (key, item) => {
    const batch = open.get(key) ?? begin(key);
    const index = batch.items.push(item) - 1;
    batch.characters += item.text.length;
    if (batch.items.length >= mostItems || batch.characters >= mostCharacters) batch.start();
    else batch.timer.refresh();
    const result = (await batch.results)[index];
    if (result instanceof Error) throw result;
    return result;
  };
}
