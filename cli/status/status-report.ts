// What `status` found, in the shape that `--json` prints. Programs read it: fields are only ever added.
import type { StyleChoice } from '../../engine/settings/style-choice.ts';
import {
  outOfStyle,
  type Progress,
  percentInStyle,
  sumProgress,
  type Tally,
} from '../../engine/sweep/progress.ts';
import { sweepsLeft } from '../../engine/sweep/sweeps-left.ts';
import type { StyleName } from '../../engine/types.ts';
import type { Measure } from '../measure/measure-job.ts';
import type { Selection } from '../measure/selection.ts';
import type { Growth } from './growth.ts';

export type Shares = Readonly<Record<keyof Progress, Tally & { readonly percent: number }>>;

export interface StatusReport extends Shares {
  readonly version: 1;
  /** Each counts the files directly inside it, and at the greatest depth shown those below it too. */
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
  readonly notCheckedOut: Selection['notCheckedOut'];
  readonly sweepsLeft: number;
  readonly maxLines: number;
  /** Several if applications have a rebar.config each, and these disagree. */
  readonly styles: readonly StyleChoice[];
  /** Only where no style is configured. */
  readonly styleMatches?: readonly (Shares & { readonly name: StyleName; readonly sweepsLeft: number })[];
  readonly base?: Growth & { readonly ref: string };
}

export interface Findings
  extends Pick<StatusReport, 'excluded' | 'notCheckedOut' | 'maxLines' | 'styles' | 'base'> {
  readonly measures: readonly Measure[];
  readonly byStyle?: ReadonlyMap<StyleName, readonly Measure[]>;
}

export function statusReport(findings: Findings, depth = Number.POSITIVE_INFINITY): StatusReport {
  const { measures, byStyle, excluded, notCheckedOut, maxLines, styles, base } = findings;
  const byFolder = new Map<string, Measure[]>();
  for (const measure of measures) {
    const folder = measure.path.split('/').slice(0, -1).slice(0, depth).join('/') || '.';
    if (!byFolder.get(folder)?.push(measure)) byFolder.set(folder, [measure]);
  }
  const sweepsFor = (files: readonly Measure[]) =>
    sweepsLeft(
      files.map(({ diffSize }) => diffSize),
      maxLines,
    );
  return {
    version: 1,
    ...shares(measures),
    folders: [...byFolder]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([path, inside]) => ({ path, ...shares(inside) })),
    unformatted: measures
      .filter(({ diffSize }) => diffSize > 0)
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
    notCheckedOut,
    sweepsLeft: sweepsFor(measures),
    maxLines,
    styles,
    styleMatches:
      byStyle &&
      [...byStyle].map(([name, files]) => ({ name, ...shares(files), sweepsLeft: sweepsFor(files) })),
    base,
  };
}

function shares(measures: readonly Measure[]): Shares {
  const { lines, forms, files } = sumProgress(measures.map((measure) => measure.progress));
  const share = (tally: Tally) => ({ ...tally, percent: percentInStyle(tally) });
  return { lines: share(lines), forms: share(forms), files: share(files) };
}
