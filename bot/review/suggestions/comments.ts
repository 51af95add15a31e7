import { createHash } from 'node:crypto';
import type { Analysis } from '../../analysis/analyse.ts';
import { fenced } from '../../basics/markdown.ts';
import { marker, markerFields } from '../../basics/markers.ts';
import { describeChange } from '../../changes/describe.ts';
import type { LineChange } from '../../changes/plan.ts';
import type { GitHub } from '../../github/client.ts';
import { type Authored, onlyOurs } from '../../github/own-comments.ts';

export interface Suggestion {
  readonly path: string;
  readonly change: LineChange;
  /** The last line it covers, which is where GitHub hangs the comment. */
  readonly line: number;
  /** The same wherever the lines move to. */
  readonly fingerprint: string;
}

export interface PostedSuggestion {
  /** From `keyIn`. */
  readonly key: string;
  readonly fingerprint: string;
  readonly headSha: string;
  readonly originalLine: number;
  readonly path: string;
  /** Where it is now. Absent when GitHub calls it outdated. */
  readonly line?: number;
}

interface ReviewComment extends Authored {
  readonly body: string;
  readonly path: string;
  readonly line?: number | null;
  readonly in_reply_to_id?: number;
}

export function suggestionsOf({ files }: Analysis): Suggestion[] {
  return files.flatMap(({ path, changes }) =>
    changes
      .filter(({ anchored }) => anchored)
      .map((change) => {
        const line = change.line + change.before.length - 1;
        return { path, change, line, fingerprint: fingerprintOf(path, change) };
      }),
  );
}

/** Stored in markers: computing it another way would post every suggestion again. */
function fingerprintOf(path: string, { before, after }: LineChange): string {
  const hash = createHash('sha256').update(JSON.stringify([path, before, after]));
  return hash.digest('hex').slice(0, 20);
}

/** Tells one comment of ours from every other on its pull request. Empty for anyone else's. */
export function keyIn(body: string | undefined): string {
  return markerFields('suggestion', body).slice(0, 3).join(' ');
}

export function suggestionBlock({ after }: LineChange): string {
  return fenced('suggestion', after.join('\n'));
}

export function commentFor({ path, change, line, fingerprint }: Suggestion, headSha: string) {
  const body = `${describeChange(change)}\n\n${suggestionBlock(change)}\n${marker('suggestion', fingerprint, headSha, line)}`;
  // GitHub refuses a range that starts and ends on one line.
  const range = change.line < line ? { start_line: change.line, start_side: 'RIGHT' } : {};
  return { path, ...range, line, side: 'RIGHT', body };
}

export async function listPosted(github: GitHub, pull: number): Promise<PostedSuggestion[]> {
  const comments = await github.list<ReviewComment>('/pulls/{pull_number}/comments', { pull_number: pull });
  const marked = comments.filter(({ body, in_reply_to_id }) => !in_reply_to_id && keyIn(body));
  return (await onlyOurs(github, marked)).map(({ body, path, line }) => {
    const [fingerprint, headSha, originalLine] = markerFields('suggestion', body);
    const places = { path, originalLine: Number(originalLine), line: line ?? undefined };
    return { key: keyIn(body), fingerprint, headSha, ...places };
  });
}
