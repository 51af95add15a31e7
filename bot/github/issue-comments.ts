import { marker, markerFields } from '../basics/markers.ts';
import type { GitHub } from './client.ts';
import { type Authored, onlyOurs } from './own-comments.ts';
import { writeOnce } from './write-once.ts';

export interface IssueComment extends Authored {
  readonly body?: string;
}

/** What a reply answers: a comment's id, or a commit's hash. Its marker records that this was dealt with. */
export interface Occasion {
  readonly pull: number;
  readonly id: string | number;
}

const COMMENTS = '/issues/{issue_number}/comments';

export function listComments(github: GitHub, pull: number): Promise<IssueComment[]> {
  return github.list<IssueComment>(COMMENTS, { issue_number: pull });
}

export async function findReply(github: GitHub, { pull, id }: Occasion, text = '') {
  const marked = (await listComments(github, pull)).filter(
    ({ body }) => body?.startsWith(text) && markerFields('reply', body)[0] === String(id),
  );
  return (await onlyOurs(github, marked)).at(0);
}

/** Says `text`, unless that was said before. */
export async function reply(github: GitHub, occasion: Occasion, text: string): Promise<void> {
  const find = () => findReply(github, occasion, text);
  const comment = { issue_number: occasion.pull, body: `${text}\n\n${marker('reply', occasion.id)}` };
  if (!(await find())) await writeOnce(github, () => github.write('POST', COMMENTS, comment), find);
}
