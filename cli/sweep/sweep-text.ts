import { IGNORE_REVS_PATH } from '../../engine/sweep/ignore-revs.ts';
import { describePlanned } from '../../engine/sweep/messages.ts';
import type { Recorded } from '../../local/git/history/sweep-commit.ts';
import { counted, section } from '../output/wording.ts';
import type { Batch } from './batch.ts';

export function skippedText({ skipped }: Batch): string {
  const hint = skipped.some((file) => file.yieldsToForce) ? ' (--force overrides this)' : '';
  return section(
    `Skipped ${counted(skipped.length, 'file')}${hint}:`,
    skipped.map(({ path, reason }) => `${path}: ${reason}`),
  );
}

export function planText({ plan, skipped, measures }: Batch, verb: string, maxLines: number): string {
  if (plan.files.length === 0) {
    if (skipped.length > 0) return 'Nothing else to format.\n';
    const isAllRead = measures.every((file) => !file.problem);
    return `Nothing to format: everything ${isAllRead ? '' : 'that parses '}is in style.\n`;
  }
  const excess = plan.lines > maxLines ? `, a single form above the budget of ${maxLines}` : '';
  const finished = plan.files.filter((file) => file.forms.left === 0).length;
  const left = measures.filter((file) => file.needsFormatting).length - finished;
  return (
    section(
      `${verb} ${counted(plan.lines, 'line')} in ${counted(plan.files.length, 'file')}${excess}:`,
      plan.files.map((file) => `${describePlanned(file)}: ${counted(file.lines, 'line')}`),
    ) + (left > 0 ? `That leaves ${counted(left, 'file')} to format.\n` : 'That is the last batch.\n')
  );
}

export function recordedText({ sweep, relisted }: Recorded): string {
  const short = (commit: string) => commit.slice(0, 12);
  return (
    (sweep ? `Committed as ${short(sweep)}, and listed that in ${IGNORE_REVS_PATH}.\n` : '') +
    section(`Added to ${IGNORE_REVS_PATH}, which lacked these earlier sweeps:`, relisted.map(short))
  );
}
