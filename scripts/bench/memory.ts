// The memory of a server that was started with `PROBE_FLAGS`.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';

export const PROBE_FLAGS = ['--expose-gc', `--import=${new URL('./memory-probe.mjs', import.meta.url)}`];

const PATIENCE_MS = 100_000;

/** `heap` is in MB. */
export async function memoryOf(
  server: ChildProcessWithoutNullStreams,
): Promise<{ heap: number; summary: string }> {
  server.kill('SIGUSR2');
  const [answer] = await once(server.stderr, 'data', { signal: AbortSignal.timeout(PATIENCE_MS) });
  const { heap, resident } = JSON.parse(answer.toString());
  return { heap, summary: `heap ${heap.toFixed(1)} MB, resident ${resident.toFixed(0)} MB` };
}
