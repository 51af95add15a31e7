import { type Analysis, pledgeFor } from '../../analysis/analyse.ts';
import type { LineChange } from '../../changes/plan.ts';
import type { GitHub } from '../../github/client.ts';
import { hasStatus, optional } from '../../github/errors.ts';
import type { PullRequest } from '../../github/pull/pull-request.ts';
import type { JobContext } from '../../job/job.ts';
import { listPosted, type PostedSuggestion, suggestionsOf } from './comments.ts';
import { postReview, type ReviewDraft } from './post-review.ts';
import { reconcile } from './reconcile.ts';
import { hideSummaries, summaryOf } from './summaries.ts';
import { resolveThreads, threadsByKey } from './threads.ts';

// GitHub is reported to refuse a review with more.
const MAX_COMMENTS = 100;

export interface Suggested {
  /** The review that was posted, or would have been. Absent when there was nothing new to say. */
  readonly draft?: ReviewDraft;
  /** The changes that have an open suggestion on the pull request. */
  readonly offered: ReadonlySet<LineChange>;
  /** Why GitHub took no review at all. */
  readonly refusal?: string;
}

/** Brings the suggestions on a pull request up to date with `analysis`. */
export async function suggest(
  context: JobContext,
  github: GitHub,
  pull: PullRequest,
  analysis: Analysis,
  howToFix: string,
): Promise<Suggested> {
  const posted = await listPosted(github, pull.number);
  const threads = posted.length > 0 ? await optional(threadsByKey(github, pull.number)) : undefined;
  const { fresh, pairs, stale } = reconcile(suggestionsOf(analysis), posted, pull.head.sha);
  const gone = stale.filter((comment) => isKnownGone(comment, analysis));
  const isOpen = (comment: PostedSuggestion) =>
    !threads?.get(comment.key)?.isResolved && !gone.includes(comment);
  // An outdated one cannot be applied, though its thread is open.
  const standing = [...pairs].flatMap(([suggestion, comment]) =>
    isOpen(comment) && comment.line !== undefined ? [suggestion] : [],
  );

  // Those of this commit count even when resolved, or each redelivery would post the next batch.
  const ofThisHead = posted.filter(({ headSha }) => headSha === pull.head.sha).length;
  const earlier = posted.filter((comment) => comment.headSha !== pull.head.sha && isOpen(comment)).length;
  const cap = analysis.settings.review.maxSuggestions;
  const suggestions = fresh.slice(0, batchSize({ waiting: fresh.length, earlier, ofThisHead, cap }));
  const total = analysis.files.reduce((sum, { changes }) => sum + changes.length, 0);
  const offered = new Set([...standing, ...suggestions].map(({ change }) => change));
  const tally = { posted: suggestions.length, stillOpen: standing.length, notShown: total - offered.size };
  const body = summaryOf(tally, pledgeFor(suggestions.map(({ change }) => change)), howToFix);
  const draft = suggestions.length > 0 ? { body, suggestions } : undefined;
  if (context.dryRun) return { draft, offered };

  let refusal: string | undefined;
  const refused = await postReview(github, pull, { body, suggestions }).catch((error: unknown) => {
    if (!hasStatus(error, 403, 404, 422)) throw error;
    refusal = error.message;
    return suggestions;
  });
  for (const { change } of refused) offered.delete(change);
  await optional(
    resolveThreads(
      github,
      gone.flatMap(({ key }) => threads?.get(key) ?? []),
    ),
  );
  const keepNewest = offered.size > 0 || posted.some(isOpen);
  if (posted.length > 0) await optional(hideSummaries(github, pull.number, { keepNewest }));
  return { draft, offered, refusal };
}

/** A backlog waits until half of the open suggestions are dealt with, so that applying one brings no review. */
function batchSize({
  waiting,
  earlier,
  ofThisHead,
  cap,
}: Record<'waiting' | 'earlier' | 'ofThisHead' | 'cap', number>) {
  const room = Math.max(Math.min(cap - earlier, MAX_COMMENTS) - ofThisHead, 0);
  return waiting > room && earlier > cap / 2 ? 0 : room;
}

/** A suggestion also vanishes while its file cannot be read or parsed, and that is no reason to resolve it. */
function isKnownGone({ path, line }: PostedSuggestion, { files, unchecked }: Analysis): boolean {
  const file = files.find((result) => result.path === path);
  return line === undefined || (file ? file.diagnostics.length === 0 : unchecked === 0);
}
