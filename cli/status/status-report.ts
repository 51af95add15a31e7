// What `status` found, in the shape that `--json` prints.
import { posix } from 'node:path';
import {
  outOfStyle,
  type Progress,
  percentInStyle,
  sumProgress,
  type Tally,
} from '../../engine/sweep/progress.ts';
import type { Measure } from '../measure/measure-job.ts';
import type { Selection } from '../measure/workspace.ts';
import type { Growth } from './growth.ts';

export type Shares = Readonly<Record<keyof Progress, Tally & { readonly percent: number }>>;

export interface StatusReport extends Shares {
  readonly version: 1;
  /** Each counts the files directly inside it. */
  readonly folders: readonly (Shares & { readonly path: string })[];
  readonly unformatted: readonly { path: string; lines: number; forms: number }[];
  readonly excluded: Selection['excluded'];
  readonly unparsed: readonly {
    path: string;
    line?: number;
    column?: number;
    code: string;
    message: string;
  }[];
  readonly base?: Growth & { readonly ref: string };
}

export function statusReport(measures: readonly Measure[], excluded: Selection['excluded']): StatusReport {
  const byFolder = new Map<string, Measure[]>();
  for (const measure of measures) {
    const folder = posix.dirname(measure.path);
    if (!byFolder.get(folder)?.push(measure)) byFolder.set(folder, [measure]);
  }
  return {
    version: 1,
    ...shares(measures),
    folders: [...byFolder]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([path, inside]) => ({ path, ...shares(inside) })),
    unformatted: measures
      .filter((measure) => measure.needsFormatting)
      .map(({ path, progress }) => ({
        path,
        lines: outOfStyle(progress.lines),
        forms: outOfStyle(progress.forms),
      })),
    excluded,
    unparsed: measures.flatMap(({ path, problem }) => {
      if (!problem) return [];
      const { position, code, message } = problem;
      return { path, line: position?.line, column: position?.column, code, message };
    }),
  };
}

function shares(measures: readonly Measure[]): Shares {
  const { lines, forms, files } = sumProgress(measures.map((measure) => measure.progress));
  const share = (tally: Tally) => ({ ...tally, percent: percentInStyle(tally) });
  return { lines: share(lines), forms: share(forms), files: share(files) };
}
