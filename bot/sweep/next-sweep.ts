import type { Notice } from '../../engine/settings/left-alone.ts';
import type { Settings } from '../../engine/settings/settings.ts';
import type { Plan } from '../../engine/sweep/plan.ts';
import { type Progress, sumProgress } from '../../engine/sweep/progress.ts';
import type { Repository } from '../github/repository/repository.ts';
import type { JobContext } from '../job/job.ts';
import { selectFiles } from '../sandbox/read-settings.ts';
import { runTask } from '../sandbox/run-task.ts';
import { type Correction, findCorrection, readIgnoreRevs } from './blame-record.ts';
import { busyPaths } from './busy-paths.ts';
import { measureFiles } from './measure.ts';
import { oldestFirst } from './oldest-first.ts';
import type { ListedPull } from './sweep-pulls.ts';

/** What a sweep made now would hold. */
export interface NextSweep {
  readonly tip: string;
  readonly settings: Settings['sweep'];
  readonly notices: readonly Notice[];
  readonly plan: Plan;
  readonly before: Progress;
  readonly after: Progress;
  /** Unformatted files that open pull requests touch. */
  readonly busy: number;
  readonly ignoreRevs?: Uint8Array;
  readonly correction?: Correction;
}

export async function nextSweep(
  context: JobContext,
  repository: Repository,
  tip: string,
  lastMerged: ListedPull | undefined,
): Promise<NextSweep> {
  const { formatter } = context;
  const { github } = repository;
  const snapshot = repository.at(tip);
  const paths = [...(await snapshot.entries()).keys()];
  const selection = await selectFiles(formatter, snapshot, paths);
  const { settings, notices } = selection;
  const ignoreRevs = await readIgnoreRevs(snapshot);
  const correction = lastMerged && (await findCorrection(formatter, repository, lastMerged, ignoreRevs));

  const measured = await measureFiles(context, repository, tip, selection);
  const unformatted = measured.filter(({ lines }) => lines > 0);
  const busy =
    unformatted.length > 0 ? await busyPaths(formatter, repository, tip, settings.sweep) : undefined;
  const free = unformatted.filter(({ path }) => !busy?.has(path));
  const request = { candidates: await oldestFirst(github, tip, free), maxLines: settings.sweep.maxLines };
  const { plan, progressAfter } = await runTask(formatter, snapshot, 'planBatch', request);
  return {
    tip,
    settings: settings.sweep,
    notices,
    plan,
    before: sumProgress(measured.map(({ progress }) => progress)),
    after: sumProgress(measured.map(({ path, progress }) => progressAfter.get(path) ?? progress)),
    busy: unformatted.length - free.length,
    ignoreRevs,
    correction,
  };
}

export function isEmpty({ plan, correction }: NextSweep): boolean {
  return plan.files.length === 0 && !correction;
}
