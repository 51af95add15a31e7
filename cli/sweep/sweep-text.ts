import { IGNORE_REVS_PATH } from '../../engine/sweep/ignore-revs.ts';
import { describePlanned } from '../../engine/sweep/messages.ts';
import { sweepsLeft } from '../../engine/sweep/sweeps-left.ts';
import type { Recorded } from '../../local/git/history/sweep-commit.ts';
import { notCheckedOutText, sweepsText } from '../measure/wording.ts';
import { counted, section } from '../output/wording.ts';
import type { Batch } from './batch.ts';

export function skippedText({ skipped }: Batch): string {
  const hint = skipped.some((file) => file.yieldsToForce) ? ' (--force overrides this)' : '';
  return section(
    `Skipped ${counted(skipped.length, 'file')}${hint}:`,
    skipped.map(({ path, reason }) => `${path}: ${reason}`),
  );
}

export function planText(batch: Batch, verb: string, maxLines: number): string {
  const { plan, measures, selection } = batch;
  const excess = plan.lines > maxLines ? `, a single form above the budget of ${maxLines}` : '';
  const leftToFormatter = measures.filter((file) => file.isLeftToFormatter).length;
  return [
    section(
      `${verb} ${counted(plan.lines, 'line')} in ${counted(plan.files.length, 'file')}${excess}:`,
      plan.files.map((file) => `${describePlanned(file)}: ${counted(file.lines, 'line')}`),
    ),
    plan.files.length > 0 ? whatIsLeft(batch, maxLines) : whyEmpty(batch),
    leftToFormatter > 0
      ? `Not finished: ${counted(leftToFormatter, 'file')} with code that no sweep can format. Run your formatter itself on those named above.\n`
      : '',
    notCheckedOutText(selection.notCheckedOut),
  ].join('');
}

function whatIsLeft(batch: Batch, maxLines: number): string {
  const planned = new Map(batch.plan.files.map((file) => [file.path, file]));
  const sizes = batch.measures.flatMap(({ path, diffSize }) => {
    const file = planned.get(path);
    if (diffSize === 0 || file?.forms.left === 0) return [];
    return Math.max(1, diffSize - (file?.lines ?? 0));
  });
  if (sizes.length === 0) return isWholeStory(batch) ? 'That is the last batch.\n' : '';
  return `That leaves ${counted(sizes.length, 'file')} to format, in ${sweepsText(sweepsLeft(sizes, maxLines))}.\n`;
}

function whyEmpty(batch: Batch): string {
  if (batch.skipped.length > 0 || !isWholeStory(batch)) return 'Nothing else to format.\n';
  if (batch.measures.length === 0) {
    const { length } = batch.selection.excluded;
    return `No Erlang files to format${length > 0 ? `: \`efmt-bot status\` lists ${length} as excluded` : ''}.\n`;
  }
  const isAllRead = batch.measures.every((file) => !file.problem);
  return `Nothing to format: everything ${isAllRead ? '' : 'that parses '}is in style.\n`;
}

/** Whether no unformatted code can be out of a sweep's reach. */
function isWholeStory({ selection, measures }: Batch): boolean {
  return selection.notCheckedOut.length === 0 && !measures.some((file) => file.isLeftToFormatter);
}

export function recordedText({ sweep, relisted }: Recorded): string {
  const short = (commit: string) => commit.slice(0, 12);
  return (
    (sweep ? `Committed as ${short(sweep)}, and listed that in ${IGNORE_REVS_PATH}.\n` : '') +
    section(`Added to ${IGNORE_REVS_PATH}, which lacked these earlier sweeps:`, relisted.map(short))
  );
}
