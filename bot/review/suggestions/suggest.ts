import type { Analysis } from '../../analysis/analyse.ts';
import { count, paragraphs } from '../../basics/markdown.ts';
import type { LineChange } from '../../changes/plan.ts';
import type { GitHub } from '../../github/client.ts';
import { hasStatus, optional } from '../../github/errors.ts';
import type { JobContext } from '../../job/job.ts';
import { listPosted, type PostedSuggestion, suggestionsOf } from './comments.ts';
import { postReview, type ReviewDraft } from './post-review.ts';
import { reconcile } from './reconcile.ts';
import { resolveThreads } from './threads.ts';

// GitHub is reported to refuse a review with more.
const MAX_COMMENTS = 100;

export interface Suggested {
  /** The review that was posted, or would have been. Absent when there was nothing new to say. */
  readonly draft?: ReviewDraft;
  /** The changes that have a suggestion on the pull request. */
  readonly offered: ReadonlySet<LineChange>;
  /** Why GitHub took no review at all. */
  readonly refusal?: string;
}

/** Brings the suggestions on a pull request up to date with `analysis`. */
export async function suggest(context: JobContext, github: GitHub, analysis: Analysis, howToFix: string) {
  const { pull, settings } = analysis;
  const posted = await listPosted(github, pull.number);
  const { fresh, standing, stale } = reconcile(suggestionsOf(analysis), posted, pull.head.sha);
  // The cap is per commit, or each redelivery would post the next batch.
  const used = posted.filter(({ headSha }) => headSha === pull.head.sha).length;
  const suggestions = fresh.slice(
    0,
    Math.max(Math.min(settings.review.maxSuggestions, MAX_COMMENTS) - used, 0),
  );
  const total = analysis.files.reduce((sum, { changes }) => sum + changes.length, 0);
  const body = reviewBody(suggestions.length, total - suggestions.length - standing.length, howToFix);
  const draft = suggestions.length > 0 ? { body, suggestions } : undefined;

  const offered = new Set([...standing, ...suggestions].map(({ change }) => change));
  let refusal: string | undefined;
  if (!context.dryRun) {
    const refused = await postReview(github, pull, { body, suggestions }).catch((error: unknown) => {
      if (!hasStatus(error, 403, 404, 422)) throw error;
      refusal = error.message;
      return suggestions;
    });
    for (const { change } of refused) offered.delete(change);
    const gone = stale.filter((comment) => isKnownGone(comment, analysis));
    await optional(resolveThreads(github, pull.number, gone));
  }
  return { draft, offered, refusal } satisfies Suggested;
}

function reviewBody(shown: number, others: number, howToFix: string): string {
  return paragraphs(
    `${count(shown, 'formatting suggestion')} for the lines this pull request changes. Only whitespace differs.`,
    others > 0 &&
      `${others} more ${others === 1 ? 'is' : 'are'} not shown here: the efmt-bot check has the diff.`,
    howToFix,
  );
}

/** A suggestion also vanishes while its file cannot be read or parsed, and that is no reason to resolve it. */
function isKnownGone({ path, line }: PostedSuggestion, { files, unchecked }: Analysis): boolean {
  const file = files.find((result) => result.path === path);
  return line === undefined || (file ? file.diagnostics.length === 0 : unchecked === 0);
}
