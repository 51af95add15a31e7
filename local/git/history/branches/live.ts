// The branches that someone may still merge, and what has happened on each side since they left.
import type { SimpleGit } from 'simple-git';
import type { Repository } from '../../repository.ts';
import { withGit } from '../../simple.ts';
import { type Change, diffsByCommit } from '../diffs.ts';
import { fetchTrees } from '../fetch-trees.ts';

export interface Commit {
  /** Seconds since 1970. */
  readonly time: number;
  readonly changes: readonly Change[];
}

/** What one side has done since the two parted. */
export interface Side {
  /** Oldest first. */
  readonly commits: readonly Commit[];
  /** All of it as one diff. */
  readonly net: readonly Change[];
}

export interface Branch {
  readonly name: string;
  readonly theirs: Side;
  /** HEAD's side. */
  readonly ours: Side;
}

export interface BranchChoice {
  /** A branch whose last commit is older than this, in seconds since 1970, is stale. */
  readonly cutOff: number;
  readonly ignored: readonly string[];
}

/** Local and remote-tracking branches with commits that `head` lacks. One of each set of twins. */
export async function liveBranches(repository: Repository, head: string, choice: BranchChoice) {
  const tips = await liveTips(repository, head, choice);
  const forks = await withGit(repository, (git) =>
    Promise.all([...tips].map(([tip, name]) => forkOf(git, head, tip, name))),
  );
  const commits = forks.flatMap(({ theirs, ours }) => [...theirs, ...ours].map(({ id }) => id));
  fetchTrees(repository, [...new Set([...commits, ...forks.flatMap(({ tip, base }) => [tip, base])])]);
  const pairs = forks.flatMap(({ tip, base }) => [`${tip} ${base}`, `${head} ${base}`]);
  const diffs = await diffsByCommit(repository, [...commits, ...pairs]);
  const sideOf = (listed: readonly { id: string; time: number }[], pair: string): Side => ({
    commits: listed.map(({ id, time }) => ({ time, changes: diffs.get(id) ?? [] })),
    net: diffs.get(pair) ?? [],
  });
  return forks.map(({ name, tip, base, isRelated, theirs, ours }): Branch => {
    const { commits, net } = sideOf(theirs, `${tip} ${base}`);
    // A branch with a history of its own, such as gh-pages, has not deleted all that it lacks.
    const own = isRelated ? net : net.filter(({ after }) => after);
    return { name, theirs: { commits, net: own }, ours: sideOf(ours, `${head} ${base}`) };
  });
}

/** Each tip, and the name of its first branch. */
async function liveTips(repository: Repository, head: string, { cutOff, ignored }: BranchChoice) {
  const format = '--format=%(refname) %(objectname) %(committerdate:unix) %(symref)';
  const refs = repository.git.text([
    'for-each-ref',
    format,
    `--no-merged=${head}`,
    'refs/heads',
    'refs/remotes',
  ]);
  const isIgnored = refs && ignored.length > 0 ? await ignoredRefs(repository, ignored) : () => false;
  const tips = new Map<string, string>();
  for (const [ref, tip, time, aliasOf] of refs.split('\n').map((line) => line.split(' '))) {
    if (Number(time) < cutOff || !tip || aliasOf || isIgnored(ref) || tips.has(tip)) continue;
    tips.set(tip, shortName(ref));
  }
  return tips;
}

/** A remote-tracking branch answers to its name both with and without the remote's. */
async function ignoredRefs(repository: Repository, globs: readonly string[]) {
  const matches = (await import('../../../../engine/sweep/branches.ts')).branchMatcher(globs);
  const remotes = await withGit(repository, (git) => git.getRemotes());
  return (ref: string) => {
    const name = shortName(ref);
    if (!ref.startsWith('refs/remotes/')) return matches(name);
    // A remote's own name may have a slash in it.
    const remote = remotes.find((known) => name.startsWith(`${known.name}/`))?.name ?? name.split('/')[0];
    return matches(name, name.slice(remote.length + 1));
  };
}

function shortName(ref: string): string {
  return ref.replace(/^refs\/\w+\//, '');
}

/** With no commit in common, as in a shallow clone, all that differs from `head` is the branch's work. */
async function forkOf(git: SimpleGit, head: string, tip: string, name: string) {
  const base = (await git.raw('merge-base', head, tip)).trim();
  const order = ['--reverse', '--topo-order', '--timestamp', '--left-right'];
  const listed = base && (await git.raw('rev-list', ...order, `${head}...${tip}`, '--'));
  // 1700000000 <5be4a4a
  const rows = [...listed.matchAll(/(\d+) ([<>])(\w+)/g)];
  const [ours, theirs] = ['<', '>'].map((mark) =>
    rows.flatMap(([, time, side, id]) => (side === mark ? { id, time: Number(time) } : [])),
  );
  return { name, tip, base: base || head, isRelated: base !== '', ours, theirs };
}
