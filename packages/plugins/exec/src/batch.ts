// Long enough for the host to hand over the next file, which it does without waiting for anything slow.
const QUIET_MS = 10;

interface Batch<Item> {
  readonly items: Item[];
  readonly timer: NodeJS.Timeout;
  readonly results: Promise<(string | Error)[]>;
}

/** Gathers the items that arrive close together under one key, for one call of `run`, which answers each in order. */
export function batched<Item>(
  run: (items: Item[]) => Promise<(string | Error)[]>,
): (key: string, item: Item) => Promise<string> {
  const open = new Map<string, Batch<Item>>();

  function begin(key: string): Batch<Item> {
    const items: Item[] = [];
    let start: () => void;
    const results = new Promise<void>((resolve) => (start = resolve)).then(() => run(items));
    const timer = setTimeout(() => {
      open.delete(key);
      start();
    }, QUIET_MS);
    return { items, timer, results };
  }

  return async (key, item) => {
    const batch = open.get(key) ?? begin(key);
    open.set(key, batch);
    batch.timer.refresh();
    const index = batch.items.push(item) - 1;
    const result = (await batch.results)[index];
    if (result instanceof Error) throw result;
    return result;
  };
}
