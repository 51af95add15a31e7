import { survey } from '../../../engine/format/survey.ts';
import { planSweep } from '../../../engine/sweep/plan.ts';

/** Plans a batch from texts by path, and tells what it took and what it read. */
export async function plan(files, maxLines, { style, ...more } = {}) {
  const reads = [];
  const result = await planSweep({
    candidates: Object.keys(files).map((path) => ({ path })),
    maxLines,
    read(path) {
      reads.push(path);
      return { source: Buffer.from(files[path]), survey: survey(files[path], { style }) };
    },
    ...more,
  });
  const taken = result.files.map(({ path, forms }) => (forms.left > 0 ? `part of ${path}` : path));
  return { ...result, taken, reads };
}
