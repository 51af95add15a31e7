import { valueAt } from '../../basics/json.ts';
import type { GitHub } from '../../github/client.ts';
import { keyIn, type PostedSuggestion } from './comments.ts';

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

/** Resolves the threads that these comments began. REST has no threads. */
export async function resolveThreads(github: GitHub, pull: number, comments: readonly PostedSuggestion[]) {
  const keys = new Set(comments.map(({ key }) => key));
  if (keys.size === 0) return;
  for (const { id, isResolved, comments } of await listThreads(github, pull)) {
    if (isResolved || !keys.has(keyIn(comments.nodes[0]?.body))) continue;
    await github.graphql(RESOLVE_THREAD, { threadId: id });
  }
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
