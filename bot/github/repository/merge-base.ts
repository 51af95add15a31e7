// Finds a merge base as git does: both histories are walked, newest commit first, until all that is left
// lies behind a commit that they share.
import type { GitHub } from '../client.ts';
import { optional } from '../errors.ts';

interface Node {
  readonly sha: string;
  readonly parents: readonly { readonly sha: string }[];
  readonly time: number;
}

type Dated = { readonly committer: { readonly date?: string } | null };
type Linked = Omit<Node, 'time'>;

const Mark = { base: 1, head: 2, shared: 3, behindShared: 4 } as const;
const MAX_CALLS = 200;

/** Nothing if the histories never meet, or too far back. */
export async function walkToMergeBase(
  github: GitHub,
  base: string,
  head: string,
): Promise<string | undefined> {
  const history = new History(github);
  const marks = new Map<string, number>();
  const marksOf = ({ sha }: { sha: string }) => marks.get(sha) ?? 0;
  const isLive = (node: Node) => !(marksOf(node) & Mark.behindShared);
  const waiting: Node[] = [];
  let shared: Node[] = [];

  async function reach(sha: string, mark: number): Promise<void> {
    const known = marksOf({ sha });
    if ((known & mark) === mark) return;
    marks.set(sha, known | mark);
    const node = await history.read(sha);
    waiting.splice(waiting.findLastIndex(({ time }) => time >= node.time) + 1, 0, node);
  }
  // Of commits made in the same second an older one can be found first, and only going on shows that.
  const isUndecided = () => shared.length > 1 && shared.some(({ time }) => time <= waiting[0]?.time);

  await reach(base, Mark.base);
  await reach(head, Mark.head);
  while (waiting.some(isLive) || isUndecided()) {
    if (history.calls > MAX_CALLS) return undefined;
    const [node] = waiting.splice(0, 1);
    const isShared = marksOf(node) === Mark.shared;
    if (isShared && !shared.includes(node)) shared.push(node);
    for (const { sha } of node.parents) await reach(sha, marksOf(node) | (isShared ? Mark.behindShared : 0));
    shared = shared.filter(isLive);
  }
  return shared.at(0)?.sha;
}

/** Commits, a hundred to a call where GitHub lists them. */
class History {
  calls = 0;
  readonly #github: GitHub;
  readonly #nodes = new Map<string, Node>();
  #listsWork = true;

  constructor(github: GitHub) {
    this.#github = github;
  }

  async read(sha: string): Promise<Node> {
    const known = this.#nodes.get(sha);
    if (known) return known;
    this.calls++;
    if (this.#listsWork) {
      const page = this.#github.get<(Linked & { commit: Dated })[]>('/commits', { sha, per_page: 100 });
      for (const listed of (await optional(page)) ?? []) this.#keep(listed, listed.commit);
      this.#listsWork = this.#nodes.has(sha);
      if (this.#listsWork) return this.read(sha);
    }
    const commit = await this.#github.get<Linked & Dated>('/git/commits/{commit_sha}', { commit_sha: sha });
    return this.#keep(commit, commit);
  }

  #keep({ sha, parents }: Linked, { committer }: Dated): Node {
    const node = this.#nodes.get(sha) ?? { sha, parents, time: Date.parse(committer?.date ?? '') || 0 };
    this.#nodes.set(sha, node);
    return node;
  }
}
