const SIGNALS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;

/**
 * Turns a signal into an abort whose reason is the exit status, so that the files in hand finish and no temporary
 * file stays. A second signal ends the process at once.
 */
export function catchInterruption(): AbortSignal {
  const controller = new AbortController();
  for (const [name, status] of Object.entries(SIGNALS)) process.once(name, () => controller.abort(status));
  return controller.signal;
}
