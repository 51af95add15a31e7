import { createHash } from 'node:crypto';
import { EfmtError } from '../../engine/problems/problem.ts';
import { type Progress, UNREADABLE_FILE } from '../../engine/sweep/progress.ts';
import { BlobCache } from '../github/repository/blob-cache.ts';
import type { Repository } from '../github/repository/repository.ts';
import { isRegularFile } from '../github/repository/snapshot.ts';
import type { JobContext } from '../job/job.ts';
import type { Output } from '../sandbox/protocol.ts';
import type { Selection } from '../sandbox/read-settings.ts';
import { runTask } from '../sandbox/run-task.ts';
import type { Candidate } from '../sandbox/tasks/sweep.ts';

export interface Measured extends Candidate {
  readonly progress: Progress;
}

const MEASURES_BYTES = 4 << 20;

// Kept beside each installation's files but apart from them, since reading a repository would push them out.
const measuresBeside = new WeakMap<BlobCache, BlobCache>();

/** How far each selected file is from the style. Only files that changed since the last time are read. */
export async function measureFiles(
  { cache, formatter }: JobContext,
  repository: Repository,
  tip: string,
  { options, settings: { formatGenerated } }: Selection,
): Promise<Measured[]> {
  const known = measuresBeside.get(cache) ?? new BlobCache(MEASURES_BYTES);
  measuresBeside.set(cache, known);
  const snapshot = repository.at(tip);
  const files = [...(await snapshot.entries())].flatMap(([path, entry]) => {
    const style = options.get(path);
    if (!style || !isRegularFile(entry)) return [];
    const key = createHash('sha256')
      .update(JSON.stringify([entry.sha, path, style, formatGenerated]))
      .digest('hex');
    return [{ file: { path, style }, entry, key, stored: known.get(key) }];
  });

  async function measure({ file, entry, key, stored }: (typeof files)[number]): Promise<Measured | null> {
    const withFile = (measured: Output<'measureFile'>) => measured && { ...file, ...measured };
    if (stored) return withFile(JSON.parse(Buffer.from(stored).toString()));
    try {
      const source = await snapshot.bytesOf(entry);
      const measured = await runTask(formatter, snapshot, 'measureFile', {
        ...file,
        source,
        formatGenerated,
      });
      // A file that does not parse may do so once a header changes.
      if (!measured || measured.parses) known.set(key, new TextEncoder().encode(JSON.stringify(measured)));
      return withFile(measured);
    } catch (error) {
      if (!(error instanceof EfmtError)) throw error;
      return { ...file, lines: 0, progress: UNREADABLE_FILE };
    }
  }
  const all = await repository.mapFiles(
    files,
    ({ entry, stored }) => (stored ? undefined : entry.sha),
    measure,
  );
  return all.filter((measured) => measured !== null);
}
