import { join } from 'node:path';
import { statOf } from '../../local/disk/disk.ts';
import { BYTES_PER_START } from '../../local/formatters/recipe.ts';
import { runInOrder } from '../../local/pool/pool.ts';
import { Progress } from '../output/progress.ts';
import { type Measure, type MeasureInput, prepareMeasure } from './measure-job.ts';
import type { Workspace } from './workspace.ts';

/** Surveys `files` on all cores, with a progress bar. */
export async function measureFiles(
  { root, styleOf, headerFlags }: Workspace,
  files: readonly Pick<MeasureInput, 'path' | 'source'>[],
): Promise<Measure[]> {
  const measures: Measure[] = [];
  for await (const measure of runInOrder({
    prepare: prepareMeasure,
    worker: new URL('./measure.worker.cjs', import.meta.url),
    setup: { root, headerFlags },
    inputs: files.map((file) => ({ ...file, ...styleOf(file.path) })),
    sizeOf: ({ path, source, recipe }) =>
      (recipe ? BYTES_PER_START : 0) + (source?.length ?? statOf(join(root, path))?.size ?? 0),
    progress: new Progress('Reading', files.length),
  })) {
    measures.push(measure);
  }
  return measures;
}
