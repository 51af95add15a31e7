import type { Notice } from '../../engine/settings/left-alone.ts';
import { IGNORE_REVS_PATH } from '../../engine/sweep/ignore-revs.ts';
import { describePlanned, sweepPledge } from '../../engine/sweep/messages.ts';
import { percentInStyle, type Tally } from '../../engine/sweep/progress.ts';
import { code, count, limited, paragraphs } from '../basics/markdown.ts';
import { marker } from '../basics/markers.ts';
import { RESUME_COMMAND } from '../basics/names.ts';
import { showFinding } from '../check/report.ts';
import type { NextSweep } from './next-sweep.ts';
import { type Description, SweepMark } from './sweep-pulls.ts';

const BAR_CELLS = 20;
const NOTICE_BYTES = 5000;
const LIST_BYTES = 40_000;

export const HOW_TO_RESUME = `reopen it, or comment ${code(RESUME_COMMAND)} on it`;

export const WITHDRAWN = paragraphs(
  'efmt-bot closed this sweep: the base branch changed its files, and nothing else can be formatted now. Sweeps are not paused.',
  marker('sweep', SweepMark.withdrawn),
);

/** `commit` is the formatting commit, once there is one. */
export function describeSweep(next: NextSweep, commit?: string): Description {
  const { plan, correction, settings, busy } = next;
  const formats = plan.files.length > 0;
  const files = count(plan.files.length, 'file');
  const when = settings.intervalHours > 0 ? `${count(settings.intervalHours, 'hour')} or more after` : 'once';
  const body = paragraphs(
    formats && `This formats ${files} in the project's style. ${sweepPledge(plan)}`,
    showNotices(next.notices),
    progressTable(next),
    limited(
      plan.files.map((file) => `- ${code(describePlanned(file))}`),
      LIST_BYTES,
      '\n',
    ),
    busy > 0 && `Left for later, because open pull requests touch them: ${count(busy, 'file')}.`,
    formats &&
      `The commit is listed in ${code(IGNORE_REVS_PATH)}, so blame keeps showing the authors. Merge it any way you like.`,
    correction &&
      `#${correction.pull} landed as ${correction.landed}, which this lists in ${code(IGNORE_REVS_PATH)}.`,
    `If anything is left, the next sweep opens ${when} this one is merged. Closing it unmerged pauses sweeps until you ${HOW_TO_RESUME}.`,
    (commit || !formats) && marker('sweep', commit ?? SweepMark.recordOnly),
  );
  const title = formats
    ? `Format ${files} (${percentInStyle(next.after.lines)}% of lines in style)`
    : 'Keep the last formatting commit out of blame';
  // A squash takes its subject from the title.
  return { title: settings.commitMessage?.trim().split('\n')[0] || title, body };
}

export function showNotices(notices: readonly Notice[]): string {
  return limited(
    notices.map(({ path, diagnostic }) => showFinding({ ...diagnostic, path })),
    NOTICE_BYTES,
    '\n\n',
  );
}

export function preview(next: NextSweep): string {
  const { title, body } = describeSweep(next);
  return paragraphs(`# ${title}`, body);
}

function progressTable({ before, after }: NextSweep): string {
  const rows = (['lines', 'forms', 'files'] as const).map(
    (unit) => `| ${unit} | ${share(before[unit])} | ${share(after[unit])} | ${bar(after[unit])} |`,
  );
  return ['| In style | Before | After | |', '|---|--:|--:|---|', ...rows].join('\n');
}

function share(tally: Tally): string {
  return `${percentInStyle(tally)}% (${tally.inStyle} of ${tally.total})`;
}

function bar(tally: Tally): string {
  return code('█'.repeat((percentInStyle(tally) * BAR_CELLS) / 100).padEnd(BAR_CELLS, '░'));
}
