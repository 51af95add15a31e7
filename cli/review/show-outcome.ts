import type { Analysis } from '../../bot/analysis/analyse.ts';
import { count, paragraphs } from '../../bot/basics/markdown.ts';
import { annotationFor, formattingRemark } from '../../bot/check/annotations.ts';
import type { Annotation } from '../../bot/check/check-run.ts';
import { showFinding } from '../../bot/check/report.ts';
import type { ReviewOutcome } from '../../bot/review/outcome.ts';
import { suggestionBlock } from '../../bot/review/suggestions/comments.ts';
import type { ReviewDraft } from '../../bot/review/suggestions/post-review.ts';
import type { Suggested } from '../../bot/review/suggestions/suggest.ts';
import { printable, renderDiagnostic } from '../../engine/problems/render.ts';
import { Exit } from '../command.ts';
import { writeErr, writeOut } from '../output/streams.ts';
import { appendForRunner } from './runner-files.ts';
import { annotationCommand, withoutCommands } from './workflow-commands.ts';

/** Prints what a job did. What GitHub would not take is printed too, and in Actions becomes annotations. */
export function showOutcome(outcome: ReviewOutcome, dryRun: boolean, env: NodeJS.ProcessEnv): void {
  const { failure, report, suggested, analysis, published } = outcome;
  const inActions = Boolean(env.GITHUB_ACTIONS || env.GITHUB_EVENT_PATH || env.GITHUB_STEP_SUMMARY);
  const print = (write: (text: string) => void, text: string) => {
    const safe = text.split('\n').map(printable).join('\n');
    write(`${inActions && /::|##\[/.test(safe) ? withoutCommands(safe) : safe}\n`);
  };
  const page = report
    ? paragraphs(report.summary, report.text)
    : (outcome.message ?? (failure && showFinding(failure)));
  if (page) appendForRunner(env.GITHUB_STEP_SUMMARY, `## efmt-bot\n\n${page}\n\n`, 'the job summary');
  if (failure) {
    print(writeErr, renderDiagnostic(failure.path, failure));
    // The run's page shows this, also where no check could be written.
    if (inActions)
      writeOut(`${annotationCommand({ level: 'failure', title: failure.code, message: failure.message })}\n`);
    return;
  }

  const draft = suggested?.draft;
  const taken = draft?.suggestions.filter(({ change }) => suggested?.offered.has(change)).length;
  const review = draft && taken ? (dryRun ? showDraft(draft) : `Suggested ${count(taken, 'change')}.`) : '';
  const said = paragraphs(review, published ? (outcome.message ?? `${report?.title}.`) : page);
  print(writeOut, said || 'Something was pushed since this run began, so nothing was done.');
  if (!inActions || dryRun) return;
  const undelivered = analysis && suggested && (suggested.refusal || !published);
  const annotations = [
    ...(published ? [] : (report?.annotations ?? [])),
    ...(undelivered ? annotateChanges(analysis, suggested.offered) : []),
  ];
  for (const annotation of annotations) writeOut(`${annotationCommand(annotation)}\n`);
}

/** Posting suggestions is the job done. The step fails only where the check would. */
export function exitCodeFor({ status, report, analysis }: ReviewOutcome, dryRun: boolean): number {
  if (status === 'failed') return Exit.couldNotRun;
  const needsWork = analysis?.files.some(({ formatted, findings }) => formatted || findings?.length);
  const fails = status === 'refused' || report?.conclusion === 'failure' || (dryRun && needsWork);
  return fails ? Exit.needsFormatting : Exit.done;
}

function showDraft({ body, suggestions }: ReviewDraft): string {
  const shown = suggestions.map(({ path, change, line }) => {
    const lines = change.line < line ? `${change.line}-${line}` : line;
    return `${printable(path)}:${lines}\n${suggestionBlock(change)}`;
  });
  return paragraphs(body, ...shown, '---');
}

function annotateChanges({ files, settings }: Analysis, offered: Suggested['offered']): Annotation[] {
  const severity = settings.review.check === 'failure' ? 'error' : 'warning';
  return files.flatMap(({ path, changes }) =>
    changes
      .filter((change) => !offered.has(change))
      .map((change) => annotationFor({ ...formattingRemark(path, change), severity })),
  );
}
