import type { GitHub } from '../../github/client.ts';
import { hasStatus, isOutage, optional } from '../../github/errors.ts';
import { confirmHead } from '../../github/pull/head.ts';
import type { PullRequest } from '../../github/pull/pull-request.ts';
import { settle, WRITE_ATTEMPTS } from '../../github/write-once.ts';
import { commentFor, keyIn, listPosted, type Suggestion } from './comments.ts';
import { CONTINUED, listReviews } from './summaries.ts';

export interface ReviewDraft {
  readonly body: string;
  readonly suggestions: readonly Suggestion[];
}

// Refusals of the review as a whole, which no choice of comments would get past.
const NOT_ABOUT_A_COMMENT = /pending review|locked/i;
// Enough to find several bad comments. Were all of them bad, going on would end in a rate limit.
const MAX_REFUSALS = 30;

/** Posts one review, or several when GitHub refuses some comments. Returns the suggestions it refused. */
export async function postReview(
  github: GitHub,
  pull: PullRequest,
  draft: ReviewDraft,
): Promise<Suggestion[]> {
  const headSha = pull.head.sha;
  let body = draft.body;
  let refusals = 0;

  async function look(watcher: GitHub, suggestions: readonly Suggestion[]) {
    const landed = new Set((await listPosted(watcher, pull.number)).map(({ key }) => key));
    const missing = suggestions.filter(
      (suggestion) => !landed.has(keyIn(commentFor(suggestion, headSha).body)),
    );
    return { missing, begun: missing.length < suggestions.length || (await hasReview(watcher, pull, body)) };
  }

  async function post(suggestions: readonly Suggestion[], attempt = 1): Promise<Suggestion[]> {
    if (suggestions.length === 0 || refusals === MAX_REFUSALS) return [...suggestions];
    // Bottom up, so that applying them as a batch does not shift the lines of those still to come.
    const comments = suggestions.map((suggestion) => commentFor(suggestion, headSha)).reverse();
    const review = { pull_number: pull.number, commit_id: headSha, event: 'COMMENT', body, comments };
    try {
      await github.write('POST', '/pulls/{pull_number}/reviews', review);
      body = CONTINUED;
      return [];
    } catch (error) {
      if (isOutage(error)) {
        const { missing, begun } = await settle(github, (watcher) => look(watcher, suggestions));
        if (begun) body = CONTINUED;
        if (missing.length === 0) return [];
        if (attempt === WRITE_ATTEMPTS) throw error;
        await confirmHead(github, pull);
        return post(missing, attempt + 1);
      }
      if (!hasStatus(error, 422) || NOT_ABOUT_A_COMMENT.test(error.message)) throw error;
      if (++refusals === 1) await confirmHead(github, pull);
      if (suggestions.length === 1) return [...suggestions];
      // One bad anchor fails the whole review and is not named, so it is found by halving.
      const half = Math.ceil(suggestions.length / 2);
      return [...(await post(suggestions.slice(0, half))), ...(await post(suggestions.slice(half)))];
    }
  }

  return post(draft.suggestions);
}

async function hasReview(github: GitHub, pull: PullRequest, body: string): Promise<boolean> {
  const reviews = (await optional(listReviews(github, pull.number))) ?? [];
  return reviews.some((review) => review.commit_id === pull.head.sha && review.body === body);
}
