import { valueAt } from '../../basics/json.ts';
import type { GitHub } from '../../github/client.ts';
import { keyIn } from './comments.ts';

interface Thread {
  readonly id: string;
  readonly isResolved: boolean;
  readonly comments: { readonly nodes: readonly { readonly body: string }[] };
}

interface ThreadPage {
  readonly nodes: readonly Thread[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string };
}

const THREADS = `pullRequest(number: $number) {
  reviewThreads(first: 100, after: $after) {
    pageInfo { hasNextPage endCursor }
    nodes { id isResolved comments(first: 1) { nodes { body } } }
  }
}`;

const RESOLVE_THREAD = `mutation ($threadId: ID!) {
  resolveReviewThread(input: { threadId: $threadId }) { thread { id } }
}`;

/** The threads that our suggestions began, by their keys. REST has no threads, and cannot tell a resolved one. */
export async function threadsByKey(github: GitHub, pull: number): Promise<Map<string, Thread>> {
  const threads = await listThreads(github, pull);
  // The first comes last, in case someone has copied a marker.
  return new Map(threads.reverse().map((thread) => [keyIn(thread.comments.nodes[0]?.body), thread]));
}

export async function resolveThreads(github: GitHub, threads: readonly Thread[]): Promise<void> {
  for (const { id, isResolved } of threads)
    if (!isResolved) await github.graphql(RESOLVE_THREAD, { threadId: id });
}

async function listThreads(github: GitHub, number: number): Promise<Thread[]> {
  const threads: Thread[] = [];
  for (let after: string | null = null; ; ) {
    const found = await github.queryRepository('$number: Int!, $after: String', THREADS, { number, after });
    const page = valueAt(found, 'pullRequest.reviewThreads') as ThreadPage | undefined;
    threads.push(...(page?.nodes ?? []));
    if (!page?.pageInfo.hasNextPage) return threads;
    after = page.pageInfo.endCursor;
  }
}
