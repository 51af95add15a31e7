import { marker, markerFields } from '../basics/markers.ts';
import type { GitHub } from './client.ts';
import { hasStatus } from './errors.ts';
import { type Authored, onlyOurs } from './own-comments.ts';
import { writeOnce } from './write-once.ts';

export interface Comment extends Authored {
  readonly body?: string;
}

/** What a reply answers: a comment's id, or a commit's hash. Its marker records that this was dealt with. */
export interface Occasion {
  readonly pull: number;
  readonly id: string | number;
  /** The thread on the diff in which to answer. */
  readonly threadId?: number;
}

const COMMENTS = '/issues/{issue_number}/comments';

/** Those of the conversation, and with `inThreads` those on the diff too. */
export async function listComments(
  github: GitHub,
  pull: number,
  { inThreads = false } = {},
): Promise<Comment[]> {
  const comments = await github.list<Comment>(COMMENTS, { issue_number: pull });
  if (!inThreads) return comments;
  return comments.concat(await github.list<Comment>('/pulls/{pull_number}/comments', { pull_number: pull }));
}

export async function findReply(github: GitHub, { pull, id, threadId }: Occasion, text = '') {
  const marked = (await listComments(github, pull, { inThreads: threadId !== undefined })).filter(
    ({ body }) => body?.startsWith(text) && markerFields('reply', body)[0] === String(id),
  );
  return (await onlyOurs(github, marked)).at(0);
}

/** Says `text`, unless that was said before. */
export async function reply(github: GitHub, occasion: Occasion, text: string): Promise<void> {
  const find = () => findReply(github, occasion, text);
  const body = `${text}\n\n${marker('reply', occasion.id)}`;
  if (!(await find())) await writeOnce(github, () => post(github, occasion, body), find);
}

async function post(github: GitHub, { pull, threadId }: Occasion, body: string): Promise<unknown> {
  const inConversation = () => github.write('POST', COMMENTS, { issue_number: pull, body });
  if (!threadId) return inConversation();
  const inThread = { pull_number: pull, comment_id: threadId, body };
  return github
    .write('POST', '/pulls/{pull_number}/comments/{comment_id}/replies', inThread)
    .catch((error: unknown) => {
      // The thread may have been deleted.
      if (hasStatus(error, 403, 404, 422)) return inConversation();
      throw error;
    });
}
