const waiting: (() => void)[] = [];
let isBusy = false;

/**
 * Runs one piece of work at a time. oxfmt prints MDX on this thread, so pages that overlapped would only finish late,
 * all together, and near the time limit. The newest goes first, since that may be a page that is nearly done.
 */
export async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (isBusy) await new Promise<void>((resume) => waiting.push(resume));
  isBusy = true;
  try {
    return await work();
  } finally {
    const next = waiting.pop();
    if (next) next();
    else isBusy = false;
  }
}
