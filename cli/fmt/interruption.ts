import { setImmediate as nextTurn } from 'node:timers/promises';

/**
 * Puts off Ctrl-C and the like until the files being written are in place, so that no temporary file
 * stays behind. The function it returns tells whether to stop.
 */
export function deferInterruption(): () => Promise<boolean> {
  let isInterrupted = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      isInterrupted = true;
      // Dying of the signal, rather than exiting, also stops the script that runs us.
      process.once('beforeExit', () => process.kill(process.pid, signal));
    });
  }
  return async () => {
    await nextTurn();
    return isInterrupted;
  };
}
