import type { GitHub } from './client.ts';
import { optional } from './errors.ts';
import { findReply, type Occasion } from './replies.ts';

/** A comment that asks for something. */
export interface Command {
  readonly pull: number;
  readonly commentId: number;
  readonly sender: string;
  /** For a comment on the diff, the first comment of its thread. */
  readonly threadId?: number;
}

export function occasionOf({ pull, commentId, threadId }: Command): Occasion {
  // The two kinds of comment are numbered apart.
  return { pull, threadId, id: threadId ? `thread_${commentId}` : commentId };
}

/** Shows with a reaction that a command was heard. False if it has its answer already. */
export async function takeUp(github: GitHub, command: Command, dryRun = false): Promise<boolean> {
  if (await findReply(github, occasionOf(command))) return false;
  const path = `/${command.threadId ? 'pulls' : 'issues'}/comments/{comment_id}/reactions`;
  // GitHub keeps one reaction of a kind for each account.
  if (!dryRun) await optional(github.write('POST', path, { comment_id: command.commentId, content: 'eyes' }));
  return true;
}
