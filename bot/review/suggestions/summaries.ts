// A summary is the body of a review. It has no marker: every release has begun it with the same words.
import { count, paragraphs } from '../../basics/markdown.ts';
import type { GitHub } from '../../github/client.ts';
import { hasStatus } from '../../github/errors.ts';
import { type Authored, onlyOurs } from '../../github/own-comments.ts';

interface Review extends Authored {
  readonly id: number;
  readonly node_id: string;
  readonly body: string;
  readonly commit_id: string | null;
}

export interface Tally {
  readonly posted: number;
  readonly stillOpen: number;
  readonly notShown: number;
}

export const CONTINUED = 'More formatting suggestions for the same commit.';
const SUMMARY = /^\d+ formatting suggestions? for the lines this pull request changes\./;
const OUT_OF_DATE = 'This summary is out of date. The efmt-bot check says what is left.';

const HIDE = `mutation ($subjectId: ID!) {
  minimizeComment(input: { subjectId: $subjectId, classifier: OUTDATED }) { minimizedComment { isMinimized } }
}`;

export function summaryOf({ posted, stillOpen, notShown }: Tally, pledge: string, howToFix: string): string {
  const are = (number: number) => (number === 1 ? 'is' : 'are');
  return paragraphs(
    `${count(posted, 'formatting suggestion')} for the lines this pull request changes. ${pledge}`,
    stillOpen > 0 && `${stillOpen} from before ${are(stillOpen)} still open, under **Files changed**.`,
    notShown > 0 && `${notShown} more ${are(notShown)} not shown here: the efmt-bot check has the diff.`,
    howToFix,
  );
}

export function listReviews(github: GitHub, pull: number): Promise<Review[]> {
  return github.list<Review>('/pulls/{pull_number}/reviews', { pull_number: pull });
}

/** Hides every summary of ours, or all but the newest. A review cannot be deleted. */
export async function hideSummaries(github: GitHub, pull: number, { keepNewest }: { keepNewest: boolean }) {
  const reviews = (await listReviews(github, pull)).filter(
    ({ body }) => SUMMARY.test(body) || body === CONTINUED,
  );
  const ours = await onlyOurs(github, reviews);
  const newest = ours.findLastIndex(({ body }) => body !== CONTINUED);
  for (const { id, node_id } of keepNewest ? ours.slice(0, Math.max(newest, 0)) : ours) {
    await github.graphql(HIDE, { subjectId: node_id }).catch((error: unknown) => {
      if (!hasStatus(error, 403, 404, 422)) throw error;
    });
    // The new text serves where hiding is refused, and is the record that this one was dealt with.
    const update = { pull_number: pull, review_id: id, body: OUT_OF_DATE };
    await github.write('PUT', '/pulls/{pull_number}/reviews/{review_id}', update);
  }
}
